import { narrow } from "../../core/numbers/arithmetic";
import { toCount, toStr } from "../../core/protocols/coercion";
import { ArgumentError } from "../../core/errors/errors";
import { symbolName } from "../../core/text/inspect-text";
import { checkLength } from "../../core/errors/limits";
import { sym } from "../../core/objects/names";
import { succ } from "../../core/text/strings";
import { MethodTable } from "../method-table";

import { ORDERED } from "./objects";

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

export const STRING = new MethodTable(
  [
    {
      arity: 0,
      functions: {
        ...TEXT,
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
    },
    {
      arity: 1,
      functions: {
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
    },
  ],
  [ORDERED],
);

function onSymbol([name, method]: [string, (text: string) => unknown]) {
  const converted = (symbol: symbol) => {
    const result = method(symbolName(symbol));
    return typeof result === "string" ? sym(result) : result;
  };
  return [name, converted] as const;
}

export const SYMBOL = new MethodTable(
  [
    {
      arity: 0,
      functions: { ...Object.fromEntries(Object.entries(TEXT).map(onSymbol)), name: symbolName },
    },
  ],
  [ORDERED],
);
