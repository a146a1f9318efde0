// A call of every method on large collections. The specs run these at a million elements, and the
// scaling benchmark times them at two sizes.
import { Enumerator, range, rb, RubyArray, RubyHash, RubySet, send, toJS } from "ruby-enumerable";

/** @typedef {{ label: string, prepare: () => () => unknown }} LargeCall */

/** The methods of a class, by our names. */
function methodsOf(/** @type {{ prototype: object }} */ Class) {
  return Object.getOwnPropertyNames(Class.prototype).filter(
    (name) => !/^(?:constructor|\d)$/.test(name),
  );
}

/** @type {(groups: [names: string, args: unknown[]][]) => Map<string, unknown[]>} */
const byName = (groups) =>
  new Map(groups.flatMap(([names, args]) => names.split(/\s+/).map((name) => [name, args])));

/** @type {(size: number) => LargeCall[]} */
export function largeCalls(size) {
  const half = size / 2;
  /** @type {<T>(make: (n: number) => T) => () => T[]} */
  const shuffled = (make) => () => Array.from({ length: size }, (_, i) => make((i * 7919) % size));
  const numbers = shuffled((n) => n)();
  const pairs = shuffled((n) => [n >> 10, n & 1023]);
  const records = shuffled((n) => ({ x: n >> 10, y: n & 1023 }));
  const same = (/** @type {unknown} */ value) => value;
  const hash = rb(numbers).toH((n) => [n, n]);
  const set = rb(numbers).toSet();
  let turn = 0;

  /** @type {[names: string, args: unknown[]][]} */
  const common = [
    [
      `all any chunk collect collectBang collectConcat count dropWhile each eachEntry eachIndex
      eachKey eachPair eachValue eachWithIndex filterMap findAll flatMap groupBy map mapBang maxBy minBy
      minmaxBy partition reverseEach sortBy sortByBang takeWhile tap transformKeys transformKeysBang
      transformValues transformValuesBang`,
      [same],
    ],
    [
      `chunkWhile deleteIf filter filterBang keepIf reject rejectBang select selectBang sliceAfter sliceBefore
      sliceWhen`,
      [() => turn++ % 2 === 0],
    ],
    ["bsearch bsearchIndex detect find findIndex index none one rfind rindex", [() => false]],
    ["drop first last max min rotate rotateBang sample take", [half]],
    ["combination cycle repeatedCombination repeatedPermutation permutation times", [1]],
    ["eachCons eachSlice", [3]],
    [
      "add assoc caseEquals delete grep grepV hasKey hasValue include key member rassoc tryAdd tryDelete",
      [-1],
    ],
    [
      "append at deleteAt dig eachWithObject except fetch fetchValues fill prepend push unshift",
      [0],
    ],
    ["modify orSet", [0, same]],
    ["inject reduce", ["+"]],
    ["toH", [(/** @type {unknown} */ value) => [value, 1]]],
    ["chain zip", [numbers]],
  ];
  const arrayArgs = byName([
    ...common,
    [
      "and compare concat difference eql equals intersect intersection minus or plus replace union",
      [numbers],
    ],
    ["get slice sliceBang valuesAt", [range(1, half)]],
    ["pop shift", [half]],
    ["set", [1, 1, numbers]],
    ["insert", [1, 0]],
    ["product", [[0]]],
    ["pack", ["N*"]],
  ]);
  const hashArgs = byName([
    ...common,
    ["eql equals ge gt le lt merge mergeBang replace update", [hash]],
    ["set store", [-1, 0]],
    ["get slice valuesAt", [0]],
    ["sum", [(/** @type {number[]} */ [key]) => key]],
    ["inject reduce", [0, same]],
  ]);
  const setArgs = byName([
    ...common,
    [
      `and compare difference eql equals ge gt intersect intersection isDisjoint isProperSubset isProperSuperset
      isSubset isSuperset le lt merge minus or plus replace subtract union xor`,
      [set],
    ],
    ["classify divide", [(/** @type {number} */ n) => n % 1000]],
  ]);
  const rangeArgs = byName([...common, ["overlap", [range(0, 1)]], ["step", [2]]]);

  /** @type {(name: string, Class: { prototype: object }, make: (method: string) => object, args: Map<string, unknown[]>) => LargeCall[]} */
  const everyMethod = (name, Class, make, args) =>
    methodsOf(Class).map((method) => ({
      label: `${name} ${method}`,
      prepare() {
        const receiver = make(method);
        return () => {
          const result = Reflect.apply(
            Reflect.get(receiver, method),
            receiver,
            args.get(method) ?? [],
          );
          return result instanceof Enumerator ? result.count() : result;
        };
      },
    }));

  /** @type {<T>(label: string, make: () => T, use: (made: T) => unknown) => LargeCall} */
  const call = (label, make, use) => ({
    label,
    prepare() {
      const made = make();
      return () => use(made);
    },
  });
  const drain = (/** @type {{ isEmpty(): boolean, shift(): unknown }} */ queue) => {
    while (!queue.isEmpty()) queue.shift();
  };

  return [
    ...everyMethod(
      "Array",
      RubyArray,
      (method) => rb(method === "transpose" ? [numbers] : numbers.slice()),
      arrayArgs,
    ),
    ...everyMethod("Hash", RubyHash, () => hash.dup(), hashArgs),
    ...everyMethod("Set", RubySet, () => set.dup(), setArgs),
    ...everyMethod("Range", range(0, 0).constructor, () => range(1, size), rangeArgs),
    ...Object.entries({ pairs, records }).flatMap(([kind, make]) =>
      ["uniq", "tally", "to_set", "-", "&"].map((name) =>
        call(`${name} on ${kind}`, /** @type {() => unknown[]} */ (make), (keys) =>
          send(keys, name, /\w/.test(name) ? [] : [keys]),
        ),
      ),
    ),
    call("sort on pairs", pairs, (keys) => rb(keys).sort()),
    call("toJS", pairs, toJS),
    call("draining a Hash with shift", () => hash.dup(), drain),
    call("draining an Array with shift", () => rb(numbers).dup(), drain),
    call(
      "filling an Array with unshift",
      () => RubyArray.of(0),
      (queue) => numbers.forEach((n) => queue.unshift(n)),
    ),
    call(
      "turning a queue with push and shift",
      () => rb(numbers).map((n) => n),
      (queue) => numbers.forEach((n) => queue.any() && queue.push(n).shift()),
    ),
  ];
}
