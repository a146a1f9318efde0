import { unicodePattern } from "./unicode-pattern";

const ESCAPES: Record<string, string> = {
  "\x07": "a",
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\v": "v",
  "\f": "f",
  "\r": "r",
  "\x1b": "e",
  '"': '"',
  "\\": "\\",
  "#": "#",
};

const UNPRINTABLE = "\\p{Cn}\\p{Cs}\\p{Zl}\\p{Zp}";
const NEEDS_ESCAPE = unicodePattern(`["\\\\\\p{Cc}${UNPRINTABLE}]|#(?=[{$@])`, "gu");
const NAME = `(?:[A-Za-z_]|[^\\0-\\x9f${UNPRINTABLE}])(?:\\w|[^\\0-\\x9f${UNPRINTABLE}])*`;
const LABEL = unicodePattern(`^${NAME}[?!]?$`);
const BARE_SYMBOL = unicodePattern(`^(?:${NAME}[?!=]?|(?:\\$|@@?)${NAME})$`);
const OPERATOR = /^(?:\[\]=?|[-+]@?|\*\*?|<=>|[<>]=?|<<|>>|===?|=~|![=~]?|[/%&|^~`])$/;
const SPECIAL_GLOBAL = /^\$(?:[~*$?!@/\\;,.=:<>"&`'+0]|[1-9]\d*|-\w)$/;

function escape(character: string): string {
  if (character in ESCAPES) return `\\${ESCAPES[character]}`;
  const hex = character.codePointAt(0)!.toString(16).toUpperCase();
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

export function inspectString(text: string): string {
  return `"${text.replace(NEEDS_ESCAPE(), escape)}"`;
}

export function symbolName(symbol: symbol): string {
  return symbol.description ?? "";
}

export function inspectSymbol(symbol: symbol): string {
  const name = symbolName(symbol);
  const bare = BARE_SYMBOL().test(name) || OPERATOR.test(name) || SPECIAL_GLOBAL.test(name);
  return `:${bare ? name : inspectString(name)}`;
}

/** A Symbol as a Hash key: `a:` or `"a b":`. */
export function inspectLabel(symbol: symbol): string {
  const name = symbolName(symbol);
  return `${LABEL().test(name) ? name : inspectString(name)}:`;
}

/** A binary string: printable ASCII as it is, and other bytes in hex. */
export function inspectBytes(text: string): string {
  const hex = (byte: string) =>
    `\\x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `"${text.replace(/[^ -~]|["\\]|#(?=[{$@])/g, (byte) => (byte in ESCAPES ? escape(byte) : hex(byte)))}"`;
}

export function inspectFloat(value: number): string {
  const size = Math.abs(value);
  const isWhole = Number.isInteger(value);
  if (isWhole && size < 1e15) return `${Object.is(value, -0) ? "-0" : value}.0`;
  if (!isWhole && !(size < 1e-4)) return String(value);
  return value
    .toExponential()
    .replace(/^-?\d(?=e)/, "$&.0")
    .replace(/e-(?=\d$)/, "e-0");
}

export function inspectNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  return Number.isInteger(value) ? String(BigInt(value)) : inspectFloat(value);
}

/** A Date has no zone of its own, so it reads as a Time in UTC. */
export function inspectTime(date: Date, withFraction: boolean): string {
  if (Number.isNaN(date.getTime())) return "Invalid Date";
  const [day, time, fraction] = date.toISOString().split(/[T.Z]/);
  const shown = withFraction ? `.${fraction}`.replace(/\.?0*$/, "") : "";
  return `${day} ${time}${shown} UTC`;
}

/** JavaScript's `s` flag is Ruby's `m`. */
export function regexpFlags(pattern: RegExp): string {
  return (pattern.dotAll ? "m" : "") + (pattern.ignoreCase ? "i" : "");
}
