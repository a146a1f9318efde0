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
import { snakeName } from "../../lib/core/objects/names";
import { findSignature, INSTANCE_TABLES } from "../../lib/dispatch/lookup";
import { ANY } from "../../lib/dispatch/tables/objects";
import { ClassDocs, docsOfSymbol, exportsOf, type Doc } from "./tsdoc";

/** A Ruby method, with the comment that has its example. */
export interface Method {
  /** `each_slice`, or for a method of the class, `Array.new`. Empty if Ruby has no such method. */
  ruby: string;
  /** `eachSlice`, `RubyArray.new` or `new Range`. */
  js: string;
  doc?: Doc;
}

export interface RubyClass {
  ruby: string;
  js: string;
  methods: Method[];
}

const { ArithmeticSequence, Chain, Lazy, Product, Yielder } = Enumerator;

/** Ruby's name, ours, and the class. A comment that several share is shown under the first. */
const CLASSES: [string, string, object][] = [
  ["Enumerable", "Enumerable", Enumerable],
  ["Array", "RubyArray", RubyArray],
  ["Hash", "RubyHash", RubyHash],
  ["Set", "RubySet", RubySet],
  ["Range", "Range", Range],
  ["Enumerator", "Enumerator", Enumerator],
  ["Enumerator::Lazy", "Enumerator.Lazy", Lazy],
  ["Enumerator::Chain", "Enumerator.Chain", Chain],
  ["Enumerator::Product", "Enumerator.Product", Product],
  ["Enumerator::ArithmeticSequence", "Enumerator.ArithmeticSequence", ArithmeticSequence],
  ["Enumerator::Yielder", "Enumerator.Yielder", Yielder],
  ["Struct", "Struct", Struct],
  ["Data", "Data", Data],
  ["Comparable", "Comparable", Comparable],
  ["Random", "Random", Random],
];

export const hasExample = ({ examples }: Doc) => examples.length > 0;

/** An alias shares the example of its original, and an override that of the method it overrides. */
function findDoc(name: string, ancestors: ClassDocs[]): Doc | undefined {
  for (const ancestor of ancestors) {
    const docs = ancestor.method(name);
    const original = docs.find(({ see }) => see)?.see;
    const doc = docs.find(hasExample) ?? (original && findDoc(original, ancestors));
    if (doc) return doc;
  }
  return undefined;
}

function ancestorsOf(js: string, owner: object): ClassDocs[] {
  const { prototype } = owner as { prototype: object };
  const names = [js];
  if (prototype instanceof Enumerator) names.push("Enumerator");
  // A Data is not Enumerable, but has the same methods of every object.
  if (prototype instanceof Enumerable || owner === Data) names.push("Enumerable");
  return names.map((name) => new ClassDocs(name));
}

function instanceMethods(js: string, owner: object): Method[] {
  const table = INSTANCE_TABLES.get(owner) ?? INSTANCE_TABLES.get(Object.getPrototypeOf(owner))!;
  const ancestors = ancestorsOf(js, owner);
  // The mixin's `each` is the user's to write, as the comment on the mixin shows.
  const docOf = (name: string) =>
    owner === Enumerable && name === "each"
      ? docsOfSymbol(exportsOf(".").get(js)).find(hasExample)
      : findDoc(name, ancestors);
  return [...table.values()]
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, js }) => ({ ruby: name, js, doc: docOf(js) }));
}

function classMethods(ruby: string, js: string, owner: object): Method[] {
  const docs = new ClassDocs(js);
  const candidates = new Set(["new", "[]", ...Object.getOwnPropertyNames(owner).map(snakeName)]);
  return [...candidates].flatMap((name) => {
    const signature = findSignature(owner, name, false);
    if (!signature) return [];
    const label = name === "[]" ? `${ruby}[]` : `${ruby}.${name}`;
    const [ours, found] = signature.standalone
      ? [`new ${js}`, docs.constructors()]
      : [`${js}.${signature.js}`, docs.staticMethod(signature.js)];
    const seen = found.flatMap(({ see }) => (see ? docsOfSymbol(exportsOf(".").get(see)) : []));
    return { ruby: label, js: ours, doc: [...found, ...seen].find(hasExample) };
  });
}

/** The methods of a class that `Struct.new` or `Data.define` made, here named `Point`. */
function definedMethods(owner: object): Method[] {
  if (owner !== Struct && owner !== Data) return [];
  const docs = new ClassDocs(owner === Struct ? "StructClass" : "DataClass");
  const made = owner === Struct ? Struct.new() : Data.define();
  return ["new", "[]", "members", "keyword_init?"].flatMap((name) => {
    const js = findSignature(made, name, false)?.js;
    if (js === undefined) return [];
    return {
      ruby: `Point.${name}`.replace(".[", "["),
      js: `Point.${js}`,
      doc: findDoc(js, [docs]),
    };
  });
}

/** What a class has beyond its table: a method of every value, or one of ours like `toArray`. */
function ownAdditions(js: string, owner: object, listed: Method[]): Method[] {
  const docs = new ClassDocs(js);
  const { prototype } = (owner === Enumerable ? Enumerable() : owner) as { prototype: object };
  const methods = docs.names("instance").filter((name) => name in prototype);
  const statics = docs.names("static").filter((name) => Object.hasOwn(owner, name));
  return [
    ...methods.map((name) => ({ js: name, doc: docs.method(name).find(hasExample) })),
    ...statics.map((name) => ({
      js: `${js}.${name}`,
      doc: docs.staticMethod(name).find(hasExample),
    })),
  ]
    .filter(({ js, doc }) => doc && !listed.some((method) => method.js === js))
    .map((method) => ({ ruby: ANY.getEither(method.js)?.name ?? "", ...method }));
}

/** The classes as they are now: an entry point that is imported later may add to them. */
export function readClasses(): RubyClass[] {
  return CLASSES.map(([ruby, js, owner]) => {
    const methods = [
      ...classMethods(ruby, js, owner),
      ...definedMethods(owner),
      ...instanceMethods(js, owner),
    ];
    return { ruby, js, methods: [...methods, ...ownAdditions(js, owner, methods)] };
  });
}

/** The methods that importing ActiveSupport adds, each under the first class that has it. */
export async function readActiveSupport(): Promise<RubyClass[]> {
  const before = readClasses();
  await import("ruby-enumerable/active-support");
  const listed = new Set<unknown>();
  return readClasses().flatMap((rubyClass, i) => {
    const methods = rubyClass.methods.filter(
      ({ ruby, js, doc }) =>
        !before[i].methods.some((old) => old.js === js && old.ruby === ruby) &&
        !listed.has(doc?.node ?? js),
    );
    for (const { js, doc } of methods) listed.add(doc?.node ?? js);
    return methods.length > 0 ? { ...rubyClass, methods } : [];
  });
}
