/** A Ruby class, or a Pair: a key and its value in a Hash, or a member of a Struct or a Data. */
export type Kind =
  | "nil"
  | "Boolean"
  | "Integer"
  | "Float"
  | "BigDecimal"
  | "String"
  | "Symbol"
  | "Date"
  | "Time"
  | "Array"
  | "Set"
  | "Range"
  | "Hash"
  | "Struct"
  | "Data"
  | "Pair";

/** A value as a tree that never changes. Terms are what is sent, varied, compared and shown. */
export interface Term {
  readonly kind: Kind;
  /**
   * A scalar's value, with a Date in days and a Time in milliseconds since 1970. The dots of a Range,
   * or the class name of a Struct or a Data.
   */
  readonly text: string;
  readonly items: readonly Term[];
  /** The JavaScript value that this came from, whose class a copy or a variation keeps. */
  readonly like?: unknown;
}

export const scalar = (kind: Kind, text = ""): Term => ({ kind, text, items: [] });
export const group = (kind: Kind, items: readonly Term[]): Term => ({ kind, text: "", items });

export const withText = (term: Term, text: unknown): Term => ({ ...term, text: String(text) });
export const withItems = (term: Term, items: readonly Term[]): Term => ({ ...term, items });
export const withItem = (term: Term, index: number, item: Term): Term =>
  withItems(
    term,
    term.items.map((old, i) => (i === index ? item : old)),
  );

export const isNumber = ({ kind }: Term) =>
  kind === "Integer" || kind === "Float" || kind === "BigDecimal";
export const isText = ({ kind }: Term) => kind === "String" || kind === "Symbol";
export const isList = ({ kind }: Term) => kind === "Array" || kind === "Set";
export const hasMembers = ({ kind }: Term) => kind === "Struct" || kind === "Data";

/** A term and all that is in it, outermost first. */
export function termsIn(term: Term, all: Term[] = []): Term[] {
  all.push(term);
  for (const item of term.items) termsIn(item, all);
  return all;
}

/** A line of words, which has nothing that Ruby could read as code. It tells any two terms apart. */
export function encode(term: Term): string {
  return termsIn(term)
    .map(({ kind, text, items }) => `${kind}:${Buffer.from(text).toString("hex")}:${items.length}`)
    .join(" ");
}

export function decode(line: string): Term {
  const words = line.split(" ").reverse();
  return (function next(): Term {
    const [kind, hex, count] = words.pop()!.split(":");
    const items = Array.from({ length: Number(count) }, next);
    return { kind: kind as Kind, text: Buffer.from(hex, "hex").toString(), items };
  })();
}
