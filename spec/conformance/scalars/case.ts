import { inspect, Range, RubyFloat, RubyHash } from "ruby-enumerable";
import * as scalars from "ruby-enumerable/scalars";
import type { Dice } from "./dice";

export type Name = Exclude<keyof typeof scalars, "DomainError">;

/** A call of one function. The first argument is the receiver. */
export interface Case {
  name: Name;
  args: unknown[];
}

/** For each function, what makes its arguments. */
export type Generators = Partial<Record<Name, (dice: Dice) => unknown[]>>;

/** Stands for a block that logs what it is given, and answers how often it has been called. */
export const BLOCK = Symbol("block");

const FUNCTIONS: Partial<Record<Name, string>> = {
  format: "format",
  isqrt: "Integer.sqrt",
  toFloat: "Float",
  toInteger: "Integer",
};
const OPERATORS: Partial<Record<Name, string>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
};
const METHODS: Partial<Record<Name, string>> = {
  ...OPERATORS,
  countChars: "count",
  deleteChars: "delete",
  mod: "modulo",
};
const WITH_KEYWORDS: Name[] = ["lines", "round", "toFloat", "toInteger"];

function literal(value: unknown): string {
  if (value instanceof RegExp) {
    const source = value.source.replace(/^\^/, "\\A").replace(/\$$/, "\\z");
    return `/${source}/${value.dotAll ? "m" : ""}${value.ignoreCase ? "i" : ""}`;
  }
  if (value instanceof Range) return `(${inspect(value)})`;
  if (value instanceof RubyHash) {
    return `Hash.new(${inspect(value.default())}).update(${inspect(value)})`;
  }
  return inspect(value).replace(/^(-?)Infinity$|^NaN$/, (_, sign?: string) =>
    sign === undefined ? "Float::NAN" : `${sign}Float::INFINITY`,
  );
}

/** The case as Ruby source. */
export function render({ name, args }: Case): string {
  const list = args
    .filter((value) => value !== BLOCK)
    .map((value) =>
      WITH_KEYWORDS.includes(name) && value?.constructor === Object
        ? Object.entries(value).map(([key, option]) => `${key}: ${literal(option)}`)[0]
        : literal(value),
    );
  const block = args.includes(BLOCK) ? " { log(_1); @lines.size }" : "";
  // From an operator, or with a RubyFloat among the arguments, a whole Float has to show as one.
  const isExact = name in OPERATORS || args.some((value) => value instanceof RubyFloat);
  const exact = isExact ? "$exact_floats = true; " : "";
  const snake = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const method = name === "pow" && args.length === 2 ? "**" : (METHODS[name] ?? snake);
  return `${exact}${FUNCTIONS[name] ?? `(${list.shift()}).${method}`}(${list.join(", ")})${block}`;
}

/** What the library logs, and then answers or raises, in the words of the oracle's transcripts. */
export function perform({ name, args }: Case): string {
  const lines: string[] = [];
  const block = (value: unknown) => lines.push(`log ${inspect(value)}`);
  const call = scalars[name] as (...args: unknown[]) => unknown;
  try {
    const result = call(...args.map((value) => (value === BLOCK ? block : value)));
    lines.push(`=> ${inspect(result)}`);
  } catch (error) {
    lines.push(`${(error as Error).name}: ${(error as Error).message}`);
  }
  return lines.join("\n");
}

/** Ruby source that gives the transcripts of the cases, for {@link transcriptsIn} to take apart. */
export function question(cases: readonly Case[]): string {
  const sources = cases.map((one) => Buffer.from(render(one)).toString("hex"));
  return `%w[${sources.join(" ")}].map { Example.run(_1).unpack1("H*") }.join(" ")`;
}

export function transcriptsIn(answer: string): string[] {
  return answer.split(" ").map((hex) => Buffer.from(hex, "hex").toString());
}
