import { perform, type Case } from "./case";

type Symptom = (one: Case, ours: string, ruby: string) => boolean;

const isInteger = (value: unknown) => typeof value === "bigint" || Number.isInteger(value);
const holds = (value: unknown, pattern: RegExp) => typeof value === "string" && pattern.test(value);
const isNegated = (value: unknown) => holds(value, /^\^./s);
const numberIn = (transcript: string) => Number(transcript.replace(/^=> |"/g, ""));

/** In WebAssembly, Ruby's big Integers start at 2^30. */
const isBig = (value: unknown) => Math.abs(Number(value)) >= 2 ** 30;

function isOneApart(ours: string, ruby: string): boolean {
  const [left, right] = [ours, ruby].map((transcript) => /^=> (-?\d+)$/.exec(transcript)?.[1]);
  return !!left && !!right && BigInt(right) - BigInt(left) === 1n;
}

function hasBadRange(list: unknown): boolean {
  const transcript = perform({ name: "tr", args: ["a", "a", list] });
  return transcript.includes("invalid range");
}

/** By the words with which docs/scalars.md names each. */
export const DIFFERENCES: Record<string, Symptom> = {
  "a bad argument that Ruby has no need to read": ({ name, args }, ours) =>
    (name === "lines" && args[0] === "" && ours.startsWith("TypeError")) ||
    (name === "tr" && ours.includes("invalid range") && hasBadRange(args[2])) ||
    (holds(args[0], /^[ \n]*[-+]?$/) && ours.includes("invalid radix")),
  "a NUL after digits with `_`": ({ name, args }, _, ruby) =>
    name === "toInteger" && holds(args[0], /_.*\0/s) && /^=> -?\d/.test(ruby),
  "a hexadecimal Float with `_` after its zeros or before its point": ({ name, args }) =>
    /^toF/.test(name) && holds(args[0], /0x(?:0+(?:p-?\d+)?_|[\da-f]+_[\da-f_]+\.)/i),
  "a negative number to a fractional power": ({ name }, _, ruby) =>
    name === "pow" && ruby.endsWith("i)"),
  "the last digit of a fractional power": ({ name, args }, ours, ruby) =>
    name === "pow" &&
    !Number.isInteger(Number(args[1])) &&
    Math.abs(numberIn(ours) / numberIn(ruby) - 1) <= Number.EPSILON,
  "`tr` with `^`, to a character beyond ASCII": ({ name, args }) =>
    name === "tr" && isNegated(args[1]) && holds(args[2], /[^\0-\x7f]$/),
  "a `^` selector before a plain one, above U+00FF": ({ args: [text, first, second] }) =>
    isNegated(first) && !isNegated(second) && [text, second].every((s) => holds(s, /[^\0-\xff]/)),
  "chomped paragraphs that end in `\\r`": ({ name, args }) =>
    name === "lines" && args[1] === "" && holds(args[0], /\r\r\n/),
  "`div` of a big Integer by a Float": ({ name, args: [left, right] }, ours, ruby) =>
    name === "div" && isInteger(left) && isBig(left) && !isInteger(right) && isOneApart(ours, ruby),
  "`ceil` and `truncate` of a big Integer that is already round": ({ name, args }, ours) =>
    (name === "ceil" || name === "truncate") &&
    isBig(args[0]) &&
    Number(args[1]) < 0 &&
    ours === perform({ name, args: [args[0]] }),
  "`isqrt` just below a square, near 2^53": ({ name, args: [value] }, ours, ruby) =>
    name === "isqrt" && isOneApart(ours, ruby) && BigInt(ruby.slice(3)) ** 2n > (value as bigint),
  "`fdiv` by a big Integer": ({ name, args }, ours, ruby) =>
    name === "fdiv" &&
    args.every(isInteger) &&
    isBig(args[1]) &&
    Math.abs(numberIn(ours) / numberIn(ruby) - 1) <= Number.EPSILON,
  "a remainder of Floats whose product is too small for a Float": ({ name, args }) => {
    const [left, right] = args.map((value) => (typeof value === "symbol" ? NaN : Number(value)));
    const rest = left % right;
    return /^(?:mod|divmod|remainder)$/.test(name) && rest !== 0 && rest * right === 0;
  },
  "`remainder` of a big Integer by an infinity": ({ name, args: [left, right] }) =>
    name === "remainder" && isInteger(left) && isBig(left) && /^-?Infinity$/.test(String(right)),
  "`%g` of a half that is rounded down": ({ args: [template] }, ours, ruby) =>
    holds(template, /^%[^#]*g$/i) &&
    /\.\d*0(?:e|\s*")/i.test(ruby) &&
    numberIn(ours) === numberIn(ruby),
  "`%.13a`": ({ args: [template] }) => holds(template, /^%.*\.13a$/i),
};

export function differenceIn(one: Case, ours: string, ruby: string): string | undefined {
  return Object.keys(DIFFERENCES).find((words) => DIFFERENCES[words](one, ours, ruby));
}
