import { MethodTable } from "../method-table";

// Every method of our classes, by Ruby's name. A spec holds these to the classes and to real Ruby.

export const OBJECT = new MethodTable([
  { arity: 0, methods: "dup freeze frozen?" },
  { arity: [0, Infinity], methods: "clone" },
  { arity: 0, block: "optional", methods: "tap" },
  { arity: 1, methods: "equal?" },
  { arity: [0, Infinity], block: "optional", methods: "to_enum enum_for" },
]);

export const VALUE = new MethodTable([
  { arity: 0, methods: "hash inspect to_s" },
  { arity: 1, methods: "== eql?" },
]);

export const ENUMERABLE = new MethodTable(
  [
    { arity: 0, methods: "compact lazy" },
    { arity: [0, 1], methods: "first tally" },
    { arity: [0, Infinity], methods: "chain entries to_a" },
    { arity: 1, methods: "drop include? member? take" },
    { arity: 0, block: "optional", methods: "chunk_while minmax slice_when sort to_set uniq" },
    { arity: [0, 1], block: "optional", methods: "all? any? count max min none? one? sum" },
    {
      arity: [0, Infinity],
      block: "optional",
      methods: "inject reduce slice_after slice_before to_h zip",
    },
    { arity: 1, block: "optional", methods: "grep grep_v" },
    {
      arity: 0,
      block: "or enumerator",
      methods: `chunk collect collect_concat drop_while filter filter_map find_all flat_map group_by map
      minmax_by partition reject select sort_by take_while`,
    },
    { arity: [0, 1], block: "or enumerator", methods: "cycle detect find max_by min_by" },
    { arity: [0, 1], block: "or enumerator", argumentSuffices: true, methods: "find_index" },
    {
      arity: [0, Infinity],
      block: "or enumerator",
      methods: "each each_entry each_with_index reverse_each",
    },
    { arity: 1, block: "or enumerator", methods: "each_cons each_slice each_with_object" },
  ],
  [OBJECT],
);

export const ARRAY = new MethodTable(
  [
    {
      arity: 0,
      methods: `clear compact! deconstruct empty? length reverse reverse! size to_a to_ary transpose`,
    },
    { arity: [0, 1], methods: "flatten flatten! join last pop rotate rotate! shift" },
    {
      arity: [0, Infinity],
      methods: `append concat difference intersection pack prepend push sample shuffle shuffle! union unshift
      values_at`,
    },
    { arity: 1, methods: "& * + - << <=> | assoc at delete_at intersect? rassoc replace" },
    { arity: [1, 2], methods: "[] slice slice!" },
    { arity: [1, Infinity], methods: "dig insert" },
    { arity: [2, 3], methods: "[]=" },
    { arity: 0, block: "optional", methods: "sort! to_h uniq!" },
    { arity: [0, Infinity], block: "optional", methods: "fetch_values fill product" },
    { arity: 1, block: "optional", methods: "delete" },
    { arity: [1, 2], block: "optional", methods: "fetch" },
    {
      arity: 0,
      block: "or enumerator",
      methods: `bsearch bsearch_index collect! delete_if each each_index filter! keep_if map! reject!
      reverse_each select! sort_by!`,
    },
    { arity: [0, 1], block: "or enumerator", methods: "permutation rfind" },
    { arity: [0, 1], block: "or enumerator", argumentSuffices: true, methods: "index rindex" },
    {
      arity: 1,
      block: "or enumerator",
      methods: "combination repeated_combination repeated_permutation",
    },
  ],
  [ENUMERABLE, VALUE],
);

export const HASH = new MethodTable(
  [
    {
      arity: 0,
      methods: `clear compact! compare_by_identity compare_by_identity? default_proc empty? invert keys
      length rehash shift size to_a to_hash to_proc values`,
    },
    { arity: [0, 1], methods: "default flatten" },
    { arity: [0, Infinity], methods: "except slice values_at" },
    {
      arity: 1,
      methods: `< <= > >= [] assoc deconstruct_keys default= default_proc= has_key? has_value? key key?
      rassoc replace value?`,
    },
    { arity: [1, Infinity], methods: "dig" },
    { arity: 2, methods: "[]= store" },
    { arity: 0, block: "optional", methods: "to_h" },
    { arity: [0, Infinity], block: "optional", methods: "fetch_values merge merge! update" },
    { arity: 1, block: "optional", methods: "delete" },
    { arity: [1, 2], block: "optional", methods: "fetch" },
    {
      arity: 0,
      block: "or enumerator",
      methods: `delete_if each each_key each_pair each_value filter! keep_if reject! select!
      transform_values transform_values!`,
    },
    {
      arity: [0, 1],
      block: "or enumerator",
      argumentSuffices: true,
      methods: "transform_keys transform_keys!",
    },
  ],
  [ENUMERABLE, VALUE],
);

export const SET = new MethodTable(
  [
    {
      arity: 0,
      methods: `clear compare_by_identity compare_by_identity? empty? flatten flatten! length reset size
        to_a`,
    },
    { arity: [0, 1], methods: "join" },
    { arity: [0, Infinity], methods: "merge" },
    {
      arity: 1,
      methods: `& + - < <= <=> === > >= ^ | add add? delete delete? difference disjoint? intersect?
        intersection proper_subset? proper_superset? replace subset? subtract superset? union`,
    },
    {
      arity: 0,
      block: "or enumerator",
      methods: "classify collect! delete_if divide each filter! keep_if map! reject! select!",
    },
  ],
  [ENUMERABLE, VALUE],
);
SET.add({ arity: 1, methods: "<<", ourName: "add" });

export const RANGE = new MethodTable(
  [
    { arity: 0, methods: "begin end entries exclude_end? size to_a" },
    { arity: [0, 1], methods: "last" },
    { arity: 1, methods: "=== cover? overlap?" },
    { arity: 0, block: "or enumerator", methods: "bsearch each reverse_each" },
    { arity: [0, 1], block: "or enumerator", methods: "step" },
    { arity: 1, block: "or enumerator", methods: "%" },
  ],
  [ENUMERABLE, VALUE],
);

export const ENUMERATOR = new MethodTable(
  [
    { arity: 0, methods: "inspect next next_values peek peek_values rewind size to_s" },
    { arity: 1, methods: "+ feed" },
    { arity: 0, block: "or enumerator", methods: "each_with_index" },
    { arity: [0, 1], block: "or enumerator", methods: "with_index" },
    { arity: 1, block: "or enumerator", methods: "with_object" },
  ],
  [ENUMERABLE],
);

export const LAZY = new MethodTable(
  [
    { arity: 0, methods: "eager" },
    { arity: [0, Infinity], methods: "force" },
    {
      arity: 0,
      block: "optional",
      methods: `collect collect_concat drop_while filter filter_map find_all flat_map map reject select
      take_while`,
    },
    { arity: [0, 1], block: "optional", methods: "with_index" },
  ],
  [ENUMERATOR],
);

export const PRODUCT = new MethodTable(
  [{ arity: 0, block: "or enumerator", methods: "each" }],
  [ENUMERATOR],
);

export const SEQUENCE = new MethodTable(
  [
    { arity: 0, methods: "begin end exclude_end? step" },
    { arity: [0, 1], methods: "last" },
    { arity: 1, methods: "===" },
    { arity: 0, block: "or enumerator", methods: "each" },
  ],
  [ENUMERATOR, VALUE],
);

export const YIELDER = new MethodTable([
  { arity: 0, methods: "to_proc" },
  { arity: [0, Infinity], methods: "yield" },
  { arity: 1, methods: "<<" },
]);

export const COMPARABLE = new MethodTable([
  { arity: 1, methods: "< <= == > >=" },
  { arity: [1, 2], methods: "clamp" },
  { arity: 2, methods: "between?" },
]);

export const RANDOM = new MethodTable([
  { arity: 0, methods: "dup seed" },
  { arity: [0, 1], methods: "rand" },
  { arity: 1, methods: "== bytes" },
]);

// The methods of the classes themselves.

const LITERAL = new MethodTable([
  { arity: [0, Infinity], methods: "[]", ourName: "of" },
  { arity: [0, Infinity], block: "optional", methods: "new" },
]);

const CONVERTING = new MethodTable([{ arity: 1, methods: "try_convert" }], [LITERAL]);

export const ARRAY_CLASS = new MethodTable([], [CONVERTING]);
export const HASH_CLASS = new MethodTable([], [CONVERTING]);
export const SET_CLASS = LITERAL;
export const RANDOM_CLASS = new MethodTable([
  { arity: 0, methods: "new_seed" },
  { arity: [0, 1], methods: "new rand srand" },
]);

function construct(Target: new (...args: unknown[]) => unknown, ...args: unknown[]): unknown {
  return new Target(...args);
}

const functions = { new: construct };

export const RANGE_CLASS = new MethodTable([{ arity: [2, 3], functions }]);
export const COMPOSITE_CLASS = new MethodTable([{ arity: [0, Infinity], functions }]);
export const YIELDER_CLASS = new MethodTable([{ arity: 0, block: "optional", functions }]);
export const ENUMERATOR_CLASS = new MethodTable([
  { arity: [0, Infinity], block: "optional", methods: "produce product", functions },
]);

/** The Hash and Set methods without a `!` that change their receiver. */
export const MUTATORS: ReadonlySet<string> = new Set(
  `<< []= add add? clear compare_by_identity default= default_proc= delete delete? delete_if freeze
   keep_if rehash replace reset shift store subtract update`.split(/\s+/),
);
