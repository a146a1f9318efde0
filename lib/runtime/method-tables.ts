import { methodTable, withNames } from "./signatures";

// Every method of our classes, by Ruby's name. A spec holds these to the classes and to real Ruby.

const OBJECT = methodTable({
  "0": "dup freeze frozen?",
  "0+": "clone",
  "0&": "tap",
  "1": "equal?",
  "0+&": "to_enum enum_for",
});

const VALUE = methodTable({ "0": "hash inspect to_s", "1": "== eql?" });

export const ENUMERABLE = methodTable(
  {
    "0": "compact lazy",
    "0-1": "first tally",
    "0+": "chain entries to_a",
    "1": "drop include? member? take",
    "0&": "chunk_while minmax slice_when sort to_set uniq",
    "0-1&": "all? any? count max min none? one? sum",
    "0+&": "inject reduce slice_after slice_before to_h zip",
    "1&": "grep grep_v",
    "0E": `chunk collect collect_concat drop_while filter filter_map find_all flat_map group_by map
      minmax_by partition reject select sort_by take_while`,
    "0-1E": "cycle detect find find_index max_by min_by",
    "0+E": "each each_entry each_with_index reverse_each",
    "1E": "each_cons each_slice each_with_object",
  },
  OBJECT,
);

export const ARRAY = methodTable(
  {
    "0": `clear compact! deconstruct empty? length reverse reverse! size to_a to_ary transpose`,
    "0-1": "flatten flatten! join last pop rotate rotate! shift",
    "0+": `append concat difference intersection prepend push sample shuffle shuffle! union unshift
      values_at`,
    "1": "& * + - << <=> | assoc at delete_at intersect? rassoc replace",
    "1-2": "[] slice slice!",
    "1+": "dig insert pack",
    "2-3": "[]=",
    "0&": "sort! to_h uniq!",
    "0+&": "fetch_values fill product",
    "1&": "delete",
    "1-2&": "fetch",
    "0E": `bsearch bsearch_index collect! delete_if each each_index filter! keep_if map! reject!
      reverse_each select! sort_by!`,
    "0-1E": "index permutation rfind rindex",
    "1E": "combination repeated_combination repeated_permutation",
  },
  ENUMERABLE,
  VALUE,
);

export const HASH = methodTable(
  {
    "0": `clear compact! compare_by_identity compare_by_identity? default_proc empty? invert keys
      length rehash shift size to_a to_hash to_proc values`,
    "0-1": "default flatten",
    "0+": "except slice values_at",
    "1": `< <= > >= [] assoc deconstruct_keys default= default_proc= has_key? has_value? key key?
      rassoc replace value?`,
    "1+": "dig",
    "2": "[]= store",
    "0&": "to_h",
    "0+&": "fetch_values merge merge! update",
    "1&": "delete",
    "1-2&": "fetch",
    "0E": `delete_if each each_key each_pair each_value filter! keep_if reject! select!
      transform_values transform_values!`,
    "0-1E": "transform_keys transform_keys!",
  },
  ENUMERABLE,
  VALUE,
);

export const SET = withNames(
  methodTable(
    {
      "0": `clear compare_by_identity compare_by_identity? empty? flatten flatten! length reset size
        to_a`,
      "0-1": "join",
      "0+": "merge",
      "1": `& + - < << <= <=> === > >= ^ | add add? delete delete? difference disjoint? intersect?
        intersection proper_subset? proper_superset? replace subset? subtract superset? union`,
      "0E": "classify collect! delete_if divide each filter! keep_if map! reject! select!",
    },
    ENUMERABLE,
    VALUE,
  ),
  { "<<": "add" },
);

export const RANGE = methodTable(
  {
    "0": "begin end entries exclude_end? size to_a",
    "0-1": "last",
    "1": "=== cover? overlap?",
    "0E": "bsearch each reverse_each",
    "0-1E": "step",
    "1E": "%",
  },
  ENUMERABLE,
  VALUE,
);

export const ENUMERATOR = methodTable(
  {
    "0": "inspect next next_values peek peek_values rewind size to_s",
    "1": "+ feed",
    "0E": "each_with_index",
    "0-1E": "with_index",
    "1E": "with_object",
  },
  ENUMERABLE,
);

export const LAZY = methodTable(
  {
    "0": "eager",
    "0+": "force",
    "0&": `collect collect_concat drop_while filter filter_map find_all flat_map map reject select
      take_while`,
    "0-1&": "with_index",
  },
  ENUMERATOR,
);

export const PRODUCT = methodTable({ "0E": "each" }, ENUMERATOR);

export const SEQUENCE = methodTable(
  { "0": "begin end exclude_end? step", "0-1": "last", "1": "===", "0E": "each" },
  ENUMERATOR,
  VALUE,
);

export const YIELDER = methodTable({ "0": "to_proc", "0+": "yield", "1": "<<" });

export const COMPARABLE = methodTable({ "1": "< <= == > >=", "1-2": "clamp", "2": "between?" });

export const RANDOM = methodTable({ "0": "dup seed", "0-1": "rand", "1": "== bytes" });

// The methods of the classes themselves.

const LITERAL = withNames(methodTable({ "0+": "[]", "0+&": "new" }), { "[]": "of" });

export const ARRAY_CLASS = methodTable({ "1": "try_convert" }, LITERAL);
export const HASH_CLASS = ARRAY_CLASS;
export const SET_CLASS = LITERAL;
export const RANDOM_CLASS = methodTable({ "0": "new_seed", "0-1": "new rand srand" });

/** The Hash and Set methods without a `!` that change their receiver. */
export const MUTATORS: ReadonlySet<string> = new Set(
  `<< []= add add? clear compare_by_identity default= default_proc= delete delete? delete_if freeze
   keep_if rehash replace reset shift store subtract update`.split(/\s+/),
);
