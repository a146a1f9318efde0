import { ArgumentError } from "../../core/errors/errors";
import { checkLength } from "../../core/errors/limits";
import { sym } from "../../core/objects/names";
import { toCount, toStr } from "../../core/protocols/coercion";
import { capitalizeText, downcase } from "../../core/text/cases";
import { symbolName } from "../../core/text/inspect-text";
import {
  leadingFloat,
  leadingInteger,
  stripEnd,
  stripStart,
  textLength,
} from "../../core/text/reading";
import { succ } from "../../core/text/strings";
import { MethodTable } from "../method-table";
import { ORDERED } from "./objects";

// The small methods on strings and Symbols that `inject` and `proc` are used with.

/** The methods that Symbol shares with String. Those that answer a string answer a Symbol there. */
const TEXT: Record<string, (text: string) => unknown> = {
  capitalize: capitalizeText,
  downcase,
  upcase: (text) => text.toUpperCase(),
  succ,
  next: succ,
  length: textLength,
  size: textLength,
  to_sym: sym,
  "empty?": (text) => text === "",
};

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
        strip: (text: string) => stripStart(stripEnd(text)),
        to_f: leadingFloat,
        to_i: leadingInteger,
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
