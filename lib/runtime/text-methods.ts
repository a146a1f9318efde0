import { narrow } from "../core/arithmetic";
import { toCount, toStr } from "../core/coercion";
import { ArgumentError } from "../core/errors";
import { symbolName } from "../core/inspect-text";
import { checkLength } from "../core/limits";
import { sym } from "../core/names";
import { succ } from "../core/strings";
import { chars, eachChar } from "./counting";
import { methodTable } from "./signatures";

import { ORDERED } from "./object-methods";

// The small methods on strings and Symbols that `inject` and `proc` are used with.

const length = (text: string) => [...text].length;

/** The methods that Symbol shares with String. Those that answer a string answer a Symbol there. */
const TEXT: Record<string, (text: string) => unknown> = {
  capitalize: (text) =>
    text.replace(
      /^(.)(.*)/su,
      (_, first: string, rest: string) => first.toUpperCase() + downcase(rest),
    ),
  downcase,
  upcase: (text) => text.toUpperCase(),
  succ,
  next: succ,
  length,
  size: length,
  to_sym: sym,
  "empty?": (text) => text === "",
};

/** Ruby has no rule for a sigma that ends a word. */
function downcase(text: string): string {
  return text.replaceAll("Σ", "σ").toLowerCase();
}

const DIGITS = "\\d+(?:_\\d+)*";
const LEADING_INTEGER = new RegExp(`^[ \\t-\\r]*([-+]?)(${DIGITS})`);
const LEADING_FLOAT = new RegExp(
  `^[ \\t-\\r]*[-+]?(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[-+]?${DIGITS})?`,
  "i",
);

export const STRING = methodTable(
  {
    "0": {
      ...TEXT,
      chars,
      ord(text: string) {
        if (text === "") throw new ArgumentError("empty string");
        return text.codePointAt(0);
      },
      reverse: (text: string) => [...text].reverse().join(""),
      strip: (text: string) => text.replace(/^[\0\t-\r ]+|(?<![\0\t-\r ])[\0\t-\r ]+$/g, ""),
      to_f: (text: string) => Number(LEADING_FLOAT.exec(text)?.[0].replaceAll("_", "") ?? 0),
      to_i(text: string) {
        const [, sign = "", digits = "0"] = LEADING_INTEGER.exec(text) ?? [];
        return narrow(BigInt(sign + digits.replaceAll("_", "")));
      },
    },
    "1": {
      "+": (text: string, other: unknown) => text + toStr(other),
      "*"(text: string, factor: unknown) {
        const count = toCount(factor, "negative argument");
        checkLength(text.length * count);
        return text.repeat(count);
      },
      "include?": (text: string, part: unknown) => text.includes(toStr(part)),
      "start_with?": (text: string, part: unknown) => text.startsWith(toStr(part)),
      "end_with?": (text: string, part: unknown) => text.endsWith(toStr(part)),
    },
    "0E": { each_char: eachChar },
  },
  ORDERED,
);

function onSymbol([name, method]: [string, (text: string) => unknown]) {
  const converted = (symbol: symbol) => {
    const result = method(symbolName(symbol));
    return typeof result === "string" ? sym(result) : result;
  };
  return [name, converted] as const;
}

export const SYMBOL = methodTable(
  { "0": { ...Object.fromEntries(Object.entries(TEXT).map(onSymbol)), name: symbolName } },
  ORDERED,
);
