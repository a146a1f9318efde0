// A program is data, so that it can be rendered as Ruby, interpreted here, and shrunk.
import type { ANSWERS, FIXTURES } from "./vocabulary";

export type Scalar = null | boolean | number | bigint | string | symbol;

/** How a source is written in TypeScript. Ruby has only `each` methods and Enumerator blocks. */
export type Style = "each" | "iterator" | "generator" | "callback";

export type Term =
  /** An `exact` number is made with `float`. */
  | { kind: "scalar"; value: Scalar; exact?: boolean }
  | { kind: "fixture"; name: keyof typeof FIXTURES }
  /** The items of a Hash are its keys and values in turn, and those of a Range its two ends. */
  | { kind: "Array" | "Hash" | "Set" | ".." | "..."; items: Term[] }
  /** Each item is an Array: the values of one yield. A loud source logs all that happens to it. */
  | { kind: "source"; style: Style; items: Term[]; sized: boolean; loud: boolean; fails: boolean }
  | { kind: "call"; receiver: Term; call: Call };

export type Parameters = "" | "a" | "a, b" | "a, b, c" | "*a";

/** A block logs its parameters, may do something on one of its turns, and answers. A `strict` one is a lambda. */
export interface Block {
  parameters: Parameters;
  answer: keyof typeof ANSWERS;
  strict?: boolean;
  /** A call is made on the program's first receiver. */
  effect?: { turn: number; action: "break" | "raise" | "stop" | Call };
}

export interface Call {
  name: string;
  args: Term[];
  keywords?: Record<string, Term>;
  block?: Block;
}

/** A call on the current value. If it `advances`, its result is the current value from then on. */
export interface Step extends Call {
  advances: boolean;
}

export interface Program {
  receiver: Term;
  steps: Step[];
}

export const scalar = (value: Scalar): Term => ({ kind: "scalar", value });
export const exactFloat = (value: number): Term => ({ kind: "scalar", value, exact: true });
export const fixture = (name: keyof typeof FIXTURES): Term => ({ kind: "fixture", name });
export const array = (items: Term[]): Term => ({ kind: "Array", items });

export function called(receiver: Term, name: string, args: Term[] = [], block?: Block): Term {
  return { kind: "call", receiver, call: { name, args, block } };
}

/** Whether `test` holds for the term or for any within it. */
export function contains(term: Term, test: (term: Term) => boolean): boolean {
  if (test(term)) return true;
  const inner =
    term.kind === "call" ? [term.receiver, ...term.call.args] : "items" in term ? term.items : [];
  return inner.some((item) => contains(item, test));
}

/** The same program, or part of one, with each fraction made with `float`. */
export function withExactFloats<T>(part: T): T {
  if (typeof part !== "object" || part === null) return part;
  if (Array.isArray(part)) return part.map(withExactFloats) as T;
  const term = part as unknown as Term;
  if (term.kind === "scalar" && typeof term.value === "number" && !Number.isInteger(term.value))
    return exactFloat(term.value) as T;
  const fields = Object.entries(part).map(([name, field]) => [name, withExactFloats(field)]);
  return Object.fromEntries(fields) as T;
}
