import { isPlainObject } from "../../../core/objects/kinds";
import { identify, sortOf } from "../values/identity";
import { encode, isList, isNumber, isText, withItem, withItems, type Term } from "../values/terms";

/** What Ruby's code told of itself while it ran the examples. */
export interface Clues {
  /** The numbers in it, which are apt to be its limits. */
  numbers: number[];
  /** The strings in it, which are apt to be its cases and separators. */
  strings: string[];
  /** Every key that it could ask for by name. */
  named: Set<string>;
  /** The keys of the Hashes that it went through as a whole, and such Arrays, encoded. */
  walked: Set<string>;
  /** How many values it assigns at once, as in `x, y = point`. */
  widths: Set<number>;
}

/** Reads the host's `[literals, names, walked, widths]`, of which there is one for each example. */
export function toClues(reports: readonly Term[]): Clues {
  const column = (i: number) => reports.flatMap(({ items }) => items[i]?.items ?? []);
  const texts = (terms: Term[]) => new Set(terms.map(({ text }) => text));
  const literals = column(0);
  return {
    numbers: [...texts(literals.filter(isNumber))].map(Number).filter(Number.isFinite),
    strings: [...texts(literals.filter((it) => it.kind === "String" && it.text.length <= 24))],
    named: texts([...literals, ...column(1)].filter(isText)),
    walked: texts(column(2)),
    widths: new Set(column(3).map(({ text }) => Number(text))),
  };
}

/** Where a shape stands: directly in the arguments, in a list, or in a record or a tuple. */
type Role = "arguments" | "argument" | "element" | "field";

const keyOf = (pair: Term) => identify(pair.items[0], true);
export const keysOf = (hash: Term) => hash.items.map(keyOf).sort().join();

const classOf = ({ like }: Term) => (isPlainObject(like) ? Object : like?.constructor);

const sortsOf = (terms: readonly Term[]) =>
  new Set(terms.filter(({ kind }) => kind !== "nil").map((term) => sortOf(term, false)));

function isTuple(arrays: readonly Term[], role: Role, { named, walked, widths }: Clues): boolean {
  if (role === "arguments") return true;
  const width = arrays[0]?.items.length;
  if (!(width >= 2) || arrays.some(({ items }) => items.length !== width)) return false;
  const isWalked = arrays.some((array) => walked.has(encode(array)));
  if (widths.has(width) && !isWalked) return true;
  // Rows of one width are points, intervals or a table, unless Ruby takes each for a list.
  const areRows = role === "element" || (role === "field" && arrays.length >= 3);
  if (areRows && (!isWalked || ["[]", "transpose", "zip"].some((it) => named.has(it)))) return true;
  const columns = arrays[0].items.map((_, i) => sortsOf(arrays.map(({ items }) => items[i])));
  const isMixed = sortsOf(arrays.flatMap(({ items }) => items)).size > 1;
  return isMixed && columns.every(({ size }) => size <= 1);
}

function isDictionary(hashes: readonly Term[], role: Role, { named, walked }: Clues): boolean {
  const pairs = hashes.flatMap(({ items }) => items);
  const keys = pairs.map(({ items }) => items[0]);
  if (keys.some((key) => !isText(key))) return true;
  if (keys.some((key) => named.has(key.text))) return false;
  const isMixed = sortsOf(pairs.map(({ items }) => items[1])).size > 1;
  const keysDiffer = new Set(hashes.map(keysOf)).size > 1;
  const areRows = !keysDiffer && hashes.length > 1 && (isMixed || role === "element");
  if (keys.some((key) => walked.has(key.text))) return !areRows;
  return !isMixed && !areRows && (keysDiffer || hashes.some(({ like }) => !isPlainObject(like)));
}

/** All that the examples have at one place in the arguments. Inputs vary only within that. */
export class Shape {
  /** Whether an Array here has a fixed length, and a shape for each index. */
  readonly isTuple: boolean;
  /** Whether a Hash here may have any keys, unlike a record. */
  readonly isDictionary: boolean;
  /** The kinds of the samples other than nil, with all numbers as one. */
  readonly sorts: ReadonlySet<string>;
  readonly #clues: Clues;
  readonly #byKind = new Map<Term["kind"], Term[]>();
  readonly #inner = new Map<string, Shape>();

  constructor(
    readonly samples: readonly Term[],
    clues: Clues,
    readonly role: Role = "arguments",
    /** Whether this is in a field that Ruby does not name, though it names others of the record. */
    readonly isIdle = false,
  ) {
    this.#clues = clues;
    this.sorts = sortsOf(samples);
    this.isTuple = isTuple(this.ofKind("Array"), role, clues);
    this.isDictionary = isDictionary(this.ofKind("Hash"), role, clues);
  }

  ofKind(kind: Term["kind"]): Term[] {
    if (!this.#byKind.has(kind))
      this.#byKind.set(
        kind,
        this.samples.filter((it) => it.kind === kind),
      );
    return this.#byKind.get(kind)!;
  }

  /** The items of all the samples of a kind. */
  itemsOf(kind: Term["kind"]): Term[] {
    return this.ofKind(kind).flatMap(({ items }) => items);
  }

  /** Whether a term here may gain, lose and reorder items. */
  isOpen(term: Term): boolean {
    if (term.kind === "Hash") return this.isDictionary;
    return isList(term) && !(term.kind === "Array" && this.isTuple);
  }

  /** Whether a term from elsewhere has only what the examples show here. */
  allows(term: Term): boolean {
    const isAlike = (sample: Term) => {
      if (classOf(sample) !== classOf(term)) return false;
      if (this.isOpen(term)) return true;
      if (term.kind === "Hash") return keysOf(sample) === keysOf(term);
      if (this.isFixed(term, 0)) return keyOf(sample) === keyOf(term);
      if (typeof term.like === "symbol") return sample.text === term.text;
      return sample.items.length === term.items.length;
    };
    const inner = (item: Term, i: number) => this.at(term, i).allows(item);
    return this.ofKind(term.kind).some(isAlike) && term.items.every(inner);
  }

  /** The shape of an item of a term that has this shape. */
  at(term: Term, index: number): Shape {
    const { kind } = term;
    if (kind === "Hash") return this.#pairShape(term.items[index]);
    if (this.isOpen(term)) return this.#shape(kind, "element", () => this.itemsOf(kind));
    const column = () => this.ofKind(kind).flatMap(({ items }) => items[index] ?? []);
    return this.#shape(
      `${kind} ${index}`,
      this.role === "arguments" ? "argument" : "field",
      column,
    );
  }

  #pairShape(pair: Term): Shape {
    const key = keyOf(pair);
    const all = () => this.itemsOf("Hash");
    const own = () => all().filter((other) => keyOf(other) === key);
    const isNamed = ({ items }: Term) => this.#clues.named.has(items[0].text);
    if (!this.isDictionary)
      return this.#shape(`key ${key}`, "field", own, () => !isNamed(pair) && all().some(isNamed));
    // Among values of several kinds, a key that the examples have keeps to its own.
    const shared = this.#shape("Pair", "element", all);
    const isMixed = shared.at(pair, 1).sorts.size > 1;
    const isOwn = isMixed && own().some(({ items }) => items[1].kind === pair.items[1].kind);
    return isOwn ? this.#shape(`key ${key}`, "element", own) : shared;
  }

  #shape(name: string, role: Role, samples: () => Term[], isIdle = () => false): Shape {
    if (!this.#inner.has(name))
      this.#inner.set(name, new Shape(samples(), this.#clues, role, this.isIdle || isIdle()));
    return this.#inner.get(name)!;
  }

  /** Whether the item at an index has to stay as it is, as the key of a record does. */
  isFixed(term: Term, index: number): boolean {
    // Between two arbitrary strings there may be more than can be listed.
    if (term.kind === "Range") return term.items[index].kind === "String";
    return term.kind === "Pair" && index === 0 && this.role === "field";
  }
}

/** A term within an input. */
export interface Place {
  term: Term;
  shape: Shape;
  /** The whole input, with another term in this place. */
  put(term: Term): Term;
}

/** Every place that may vary, outermost first. */
export function placesIn(term: Term, shape: Shape, put = (whole: Term) => whole): Place[] {
  const inner = term.items.flatMap((item, i) =>
    shape.isFixed(term, i)
      ? []
      : placesIn(item, shape.at(term, i), (other) => put(withItem(term, i, other))),
  );
  return [{ term, shape, put }, ...inner];
}

/** An input with every place changed for which `change` has an answer. */
export function everywhere(
  term: Term,
  shape: Shape,
  change: (term: Term, shape: Shape) => Term | undefined,
): Term {
  const inner = (item: Term, i: number) =>
    shape.isFixed(term, i) ? item : everywhere(item, shape.at(term, i), change);
  return change(term, shape) ?? withItems(term, term.items.map(inner));
}

/** An input as JavaScript would hold it: no key twice, and a record's keys in the engine's order. */
export function tidy(term: Term): Term {
  let items = term.items.map(tidy);
  if (term.kind === "Set" || term.kind === "Hash") {
    const identity = term.kind === "Set" ? (it: Term) => identify(it, true) : keyOf;
    items = [...new Map(items.map((item) => [identity(item), item])).values()];
  }
  if (term.kind === "Hash" && isPlainObject(term.like)) {
    const named = items.filter((pair) => typeof pair.items[0].like === "string");
    const record = Object.fromEntries(named.map((pair) => [pair.items[0].text, pair]));
    items = [...Object.values(record), ...items.filter((pair) => !named.includes(pair))];
  }
  return withItems(term, items);
}
