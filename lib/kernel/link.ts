import { RubyArray } from "../array/ruby-array";
import { Comparable } from "../comparable/comparable";
import { isFloat } from "../core/numbers/numeric";
import { nameClasses } from "../core/objects/class-names";
import { isCollection, kindOf, storeOf } from "../core/objects/kinds";
import { isOrderedValue } from "../core/objects/value-types";
import { matchClassWith } from "../core/protocols/patterns";
import { Store } from "../core/storage/store";
import { invoke, operatorNamed } from "../dispatch/by-name";
import { INTEGER, NUMERIC } from "../dispatch/tables/numbers";
import { STRING } from "../dispatch/tables/text";
import { Enumerable } from "../enumerable/enumerable";
import { unknownSize } from "../enumerable/iteration/sizes";
import { deferredSource } from "../enumerable/iteration/source";
import { sourceOf } from "../enumerable/iteration/source-of";
import { links, type Links } from "../enumerable/links";
import type { Each } from "../enumerable/types";
import { ArithmeticSequence } from "../enumerator/arithmetic-sequence";
import { Chain } from "../enumerator/chain";
import { Enumerator } from "../enumerator/enumerator";
import { Generator, Producer } from "../enumerator/generators";
import { Lazy, lazyOf, lazyOver } from "../enumerator/lazy";
import { Origin } from "../enumerator/origin";
import { Product } from "../enumerator/product";
import { Yielder } from "../enumerator/yielder";
import { RubyHash } from "../hash/ruby-hash";
import { Random } from "../random/random";
import { Range } from "../range/range";
import { RubySet } from "../set/ruby-set";
import { chars, downto, eachChar, step, times, upto } from "./counting";
import { enumeratorFor, methodSource } from "./to-enum";

// Ties the layers together. Every entry point imports this file for that effect.

function eachOf(chain: unknown): Enumerator {
  return new Enumerator(
    new Origin(chain, { name: "each", size: unknownSize }, (args) => sourceOf(chain, args)),
  );
}

Object.assign(links, {
  array: (elements) => new RubyArray(new Store(elements, true)),
  view: (store) => new RubyArray(store),
  hash: (entries) => new RubyHash(entries),
  set: (members) => new RubySet(members),
  enumerator(receiver, call, source) {
    // The usual receiver is told first, since an `instanceof` that fails on it is slow.
    if (storeOf(receiver)) return new Enumerator(Origin.of(receiver, call, source));
    // Ruby's Chain answers its blockless calls through an Enumerator of its `each`.
    const shown = receiver instanceof Chain ? eachOf(receiver) : receiver;
    if (shown !== receiver && call.name !== "each") {
      if (!call.byName) call = { ...call, size: unknownSize };
      const { name, args = [] } = call;
      source = deferredSource(() => methodSource(shown, name, args));
    }
    const origin = Origin.of(shown, call, source);
    return receiver instanceof Lazy
      ? (lazyOf(origin) as unknown as Enumerator)
      : new Enumerator(origin);
  },
  generated: (source) =>
    new Enumerator(new Origin(new Generator(), { name: "each", size: unknownSize }, () => source)),
  lazy: lazyOver,
  lazyOf,
  chain(parts) {
    const chain = new Chain(...(parts as Each[]));
    return parts.some((part) => part instanceof Lazy) ? (lazyOver(chain) as never) : chain;
  },
  toEnum: enumeratorFor,
  methodSource,
  invoke,
  operator: operatorNamed,
} satisfies Links);

Object.assign(Enumerator, { ArithmeticSequence, Chain, Lazy, Product });

nameClasses({
  Array: RubyArray,
  Comparable,
  Enumerable,
  Enumerator,
  "Enumerator::ArithmeticSequence": ArithmeticSequence,
  "Enumerator::Chain": Chain,
  "Enumerator::Generator": Generator,
  "Enumerator::Lazy": Lazy,
  "Enumerator::Producer": Producer,
  "Enumerator::Product": Product,
  "Enumerator::Yielder": Yielder,
  Hash: RubyHash,
  Random,
  Range,
  Set: RubySet,
});

matchClassWith(RubyArray, (value) => kindOf(value) === "Array");
matchClassWith(RubyHash, (value) => kindOf(value) === "Hash");
matchClassWith(RubySet, (value) => kindOf(value) === "Set");
matchClassWith(Enumerable, (value) => value instanceof Enumerable || isCollection(kindOf(value)));
matchClassWith(
  Comparable,
  (value) =>
    value instanceof Comparable ||
    isOrderedValue(value) ||
    isFloat(value) ||
    ["number", "bigint", "string", "symbol"].includes(typeof value),
);

NUMERIC.add({ arity: [0, Infinity], block: "or enumerator", functions: { step } });
INTEGER.add(
  { arity: 0, block: "or enumerator", functions: { times } },
  { arity: 1, block: "or enumerator", functions: { upto, downto } },
);
STRING.add(
  { arity: 0, functions: { chars } },
  { arity: 0, block: "or enumerator", functions: { each_char: eachChar } },
);
