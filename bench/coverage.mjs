import { range, rb, RubyHash, RubySet } from "./library.mjs";

const words = (/** @type {string} */ text) => text.split(/\s+/);

/** A workload for the first name counts for the others. */
const ALIASES = {
  every: [
    "map collect",
    "flatMap collectConcat",
    "select filter findAll",
    "find detect",
    "include member",
    "inject reduce",
    "toA entries",
    "size length",
    "selectBang filterBang",
    "mapBang collectBang",
  ],
  Array: ["get slice", "push append", "unshift prepend", "findIndex index", "inspect toS toString"],
  Hash: ["hasKey include member", "set store", "mergeBang update", "each eachPair"],
  Set: [
    "or plus union",
    "and intersection",
    "minus difference",
    "include caseEquals",
    "isSubset le",
    "isProperSubset lt",
    "isSuperset ge",
    "isProperSuperset gt",
  ],
  Lazy: ["force toA entries"],
};

/** Why a method has no workload: the reason, then the methods by class. */
const REASONS = {
  "reads or sets a flag, or hands back the receiver": {
    every: "freeze isFrozen isSame tap",
    Array: "toAry deconstruct",
    Hash: "toHash deconstructKeys default setDefault defaultProc setDefaultProc isCompareByIdentity",
    Set: "isCompareByIdentity",
    Range: "begin end excludeEnd",
    Lazy: "eager size",
  },
  "only makes an enumerator, whose work is timed under Lazy and Enumerator": {
    every: "toEnum enumFor lazy",
  },
  "JavaScript has nothing like it": {
    every: "hash",
    Hash: "rehash compareByIdentity inspect toS toString",
    Set: "reset compareByIdentity flatten flattenBang inspect toS toString",
    Range: "inspect toS toString",
    Lazy: "inspect toS toString peek nextValues peekValues feed rewind equals eql dup",
  },
  "arithmetic on the two ends, which no peer has an object for": {
    Range: "size sum min max minmax overlap equals eql dup",
  },
  "does the work of dup, toA, equals, le or ge, which is timed": {
    every: "clone toJSON",
    Hash: "toArray toMap toObject eql lt gt",
    Set: "toArray eql",
  },
  "there is no nil in it to drop": { Set: "compact", Range: "compact" },
  "Enumerable's own logic, timed on Array, Set and Range": {
    Hash: `grep grepV take takeWhile drop dropWhile uniq zip findIndex one sort min max minmax
      minmaxBy tally toSet eachSlice eachCons chunk chunkWhile sliceWhen sliceBefore sliceAfter
      eachEntry reverseEach cycle chain`,
    Lazy: `findIndex include count all any none one sort sortBy min max minmax minBy maxBy minmaxBy
      inject sum partition groupBy tally toArray toH toSet eachSlice eachCons chunk chunkWhile
      sliceWhen sliceBefore sliceAfter eachWithObject withObject eachEntry reverseEach cycle chain
      plus eachWithIndex`,
  },
  "Enumerator's own logic, timed there": { Lazy: "next" },
};

/** Enumerable's methods are among those of each. */
const SAMPLES = {
  Array: rb([]),
  Hash: new RubyHash(),
  Set: new RubySet(),
  Range: range(0, 1),
  Lazy: rb([]).lazy(),
};

/** The names in camelCase: Ruby's spellings are aliases, and private names have an underscore. */
function methodsOf(/** @type {object} */ sample) {
  const names = new Set();
  for (let from = sample; from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (typeof value === "function" && /^[a-z][a-zA-Z]*$/.test(name)) names.add(name);
    }
  }
  names.delete("constructor");
  return [...names];
}

/** @type {<T>(byClass: Record<string, T>, owner: string) => T[]} */
const forClass = (byClass, owner) => [byClass.every, byClass[owner]].filter(Boolean);

/**
 * The methods, as `Class#name`, that have neither one of these workloads nor a reason.
 * @type {(workloads: import("./catalogue.mjs").Workload[]) => string[]}
 */
export const uncovered = (workloads) =>
  Object.entries(SAMPLES).flatMap(([owner, sample]) => {
    const timed = workloads.filter(
      (each) => each.owner === owner && `${each.calls.ours}`.includes(`.${each.method}(`),
    );
    const excused = Object.values(REASONS).flatMap((byClass) => forClass(byClass, owner));
    const covered = new Set([...timed.map(({ method }) => method), ...excused.flatMap(words)]);
    for (const [name, ...aliases] of forClass(ALIASES, owner).flat().map(words)) {
      if (covered.has(name)) for (const alias of aliases) covered.add(alias);
    }
    return methodsOf(sample).flatMap((name) => (covered.has(name) ? [] : `${owner}#${name}`));
  });
