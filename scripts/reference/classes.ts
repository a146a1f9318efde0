import {
  Comparable,
  Enumerable,
  Enumerator,
  Random,
  Range,
  RubyArray,
  RubyHash,
  RubySet,
} from "ruby-enumerable";
import { snakeName } from "../../lib/core/objects/names";
import { findSignature, INSTANCE_TABLES } from "../../lib/dispatch/lookup";
import { ClassDocs, docsOfSymbol, exportsOf, type Doc } from "./tsdoc";

/** A Ruby method, with the comment that has its example. */
export interface Method {
  /** `each_slice`, or for a method of the class, `Array.new`. */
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
  if (prototype instanceof Enumerable) names.push("Enumerable");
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

export function readClasses(): RubyClass[] {
  return CLASSES.map(([ruby, js, owner]) => ({
    ruby,
    js,
    methods: [...classMethods(ruby, js, owner), ...instanceMethods(js, owner)],
  }));
}
