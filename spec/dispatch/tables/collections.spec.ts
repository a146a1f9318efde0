import {
  Comparable,
  Data,
  Enumerable,
  Enumerator,
  Random,
  Range,
  RubyArray,
  RubyHash,
  RubySet,
  Struct,
} from "ruby-enumerable";
import { INSTANCE_TABLES } from "../../../lib/dispatch/lookup";
import { rubyNames } from "../../support/oracle";

/** Ruby's name, the owner of our table, and a class of ours that has the methods. */
const CLASSES: [string, object, { prototype: object }][] = [
  ["Enumerable", Enumerable, Enumerable()],
  ["Comparable", Comparable, Comparable()],
  ["Array", RubyArray, RubyArray],
  ["Hash", RubyHash, RubyHash],
  ["Set", RubySet, RubySet],
  ["Range", Range, Range],
  ["Random", Random, Random],
  ["Struct", Struct, Struct],
  ["Data", Data, Data],
  ["Enumerator", Enumerator, Enumerator],
  ["Enumerator::Lazy", Enumerator.Lazy, Enumerator.Lazy],
  ["Enumerator::Chain", Enumerator, Enumerator.Chain],
  ["Enumerator::Product", Enumerator.Product, Enumerator.Product],
  ["Enumerator::ArithmeticSequence", Enumerator.ArithmeticSequence, Enumerator.ArithmeticSequence],
  ["Enumerator::Yielder", Enumerator.Yielder, Enumerator.Yielder],
];

const JAVASCRIPT_ONLY = [
  "@store",
  "constructor",
  "toArray",
  "toJSON",
  "toMap",
  "toObject",
  "toString",
  "modify",
  "orSet",
  "0",
  "1",
];

function methodsOf(prototype: object): string[] {
  if (prototype === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(prototype).filter(
    (name) => !JAVASCRIPT_ONLY.includes(name),
  );
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype) as object)];
}

describe.each(CLASSES)("the method table of %s", (ruby, owner, { prototype }) => {
  const table = INSTANCE_TABLES.get(owner)!;

  it("has every method that Ruby's class defines", () => {
    const names = rubyNames(`${ruby}.instance_methods(false)`);
    expect(names.filter((name) => !table.has(name))).toEqual([]);
  });

  it("has no method that Ruby lacks", () => {
    const names = rubyNames(`${ruby}.instance_methods | Object.instance_methods`);
    // The mixin supplies `each` from an iterator, and Chain and Product can be iterated externally.
    const ours =
      owner === Enumerable
        ? ["each"]
        : prototype instanceof Enumerator
          ? rubyNames("Enumerator.instance_methods")
          : [];
    expect([...table.keys()].filter((name) => ![...names, ...ours].includes(name))).toEqual([]);
  });

  it("names exactly the methods of our class", () => {
    expect(new Set([...table.values()].map(({ js }) => js))).toEqual(new Set(methodsOf(prototype)));
  });

  it("agrees with Ruby wherever a method takes a fixed number of arguments", () => {
    const arities = rubyNames(
      `${ruby}.instance_methods(false).map { "#{it}:#{${ruby}.instance_method(it).arity}" }`,
    );
    const fixed = arities.filter((entry) => !/:-\d$/.test(entry));
    const ours = fixed.map((entry) => {
      const { name, min, max } = table.get(entry.split(":")[0])!;
      return `${name}:${min === max ? min : "variable"}`;
    });
    expect(ours).toEqual(fixed);
  });
});
