import { RubyArray } from "../../array/ruby-array";
import { RubyFloat } from "../../core/numbers/float";
import { className } from "../../core/objects/class-names";
import { elementsOf, kindOf, MEMBERS, pairsOf } from "../../core/objects/kinds";
import { defineMethod, instanceMethod } from "../../core/objects/modules";
import { Store } from "../../core/storage/store";
import { Table } from "../../core/storage/table";
import { links } from "../../enumerable/links";
import { Enumerator } from "../../enumerator/enumerator";
import { RubyHash } from "../../hash/ruby-hash";
import { Range } from "../../range/range";
import { RubySet } from "../../set/ruby-set";
import { labelOf } from "./shapes";

// A runner prints a failure without the serializers for snapshots. It calls `toJSON`, which would
// list a Range or run an Enumerator, or else it shows an object's fields. The one kind of value that
// may print itself there is a matcher. Printing knows a matcher by its `$$typeof`, and comparing
// only by an `asymmetricMatch` method, so ours can pass for one in print alone.

const MATCHER = Symbol.for("jest.asymmetricMatcher");

function define(prototype: object, name: string, descriptor: PropertyDescriptor): void {
  Object.defineProperty(prototype, name, { ...descriptor, configurable: true });
}

function printAs<T extends object>({ prototype }: { prototype: T }, label: (value: T) => string) {
  define(prototype, "$$typeof", { value: MATCHER });
  define(prototype, "toAsymmetricMatcher", {
    value(this: T) {
      return label(this);
    },
  });
}

for (const owner of [Range, Enumerator, RubyFloat]) printAs<object>(owner, labelOf);

/** The plain value to show for a collection. Unlike its JSON, it keeps Floats, Symbols and keys. */
function counterpartOf(value: object): unknown {
  const kind = kindOf(value);
  if (kind === "Array") return Array.from(elementsOf(value)!, (element) => element ?? null);
  if (kind === "Object") return labelOf(value);
  const pairs = pairsOf(value);
  if (kind === "Set") return new Set(pairs.map(([member]) => member));
  return pairs.every(([key]) => typeof key === "string")
    ? Object.fromEntries(pairs)
    : new Map(pairs);
}

// Only the stack tells a runner's call of `toJSON` from a test's, whose answer must not change.
// Besides the printer, a worker of Jest's calls it, to send the values of a failure home.
for (const owner of [RubyArray, RubyHash, RubySet, Range, Enumerator]) {
  const toJSON = instanceMethod(owner, "toJSON");
  defineMethod(owner, "toJSON", function (this: object, key?: string) {
    const caller = /[\\/](pretty-format|jest-worker)[\\/]/.exec(new Error().stack ?? "")?.[1];
    if (caller === "jest-worker") return className(this);
    return caller && key === undefined ? counterpartOf(this) : toJSON.call(this, key);
  });
}

// Vitest shows the fields of a collection that it compared with a plain array, `Map` or `Set`.
const memberTables = new WeakSet<Table>();

define(RubySet.prototype, "$$typeof", {
  get(this: RubySet) {
    memberTables.add(this[MEMBERS]);
  },
});
printAs<Store<unknown>>(Store, (store) => labelOf(store.slice()));
printAs<Table>(Table, (table) =>
  labelOf(memberTables.has(table) ? table.listKeys() : links.hash(table)),
);
