import { isRubyFloat } from "../../../core/numbers/float";
import { isPlainObject } from "../../../core/objects/kinds";
import { sym } from "../../../core/objects/names";
import {
  inspectFloat,
  inspectLabel,
  inspectString,
  inspectSymbol,
} from "../../../core/text/inspect-text";
import type { Term } from "./terms";
import { isNative, isoDate } from "./to-value";

// A term as source code, to paste.

/** Escapes what a reader could not see, or an editor might change. Both languages read `\u{…}`. */
function visible(literal: string): string {
  const escape = (character: string) => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return literal.replace(/(?! )[\p{Z}\p{Cf}\p{M}]/gu, escape);
}

function rubyFloat(value: number): string {
  if (Number.isFinite(value)) return inspectFloat(value);
  return Number.isNaN(value) ? "Float::NAN" : `${value < 0 ? "-" : ""}Float::INFINITY`;
}

const isoTime = ({ text }: Term) => new Date(Math.floor(Number(text))).toISOString();

/** The numbers in an ISO date or time, as arguments. */
const fieldsOf = (iso: string) => iso.match(/^[-+]?\d+|\d+/g)!.map(Number);

function rubyTime(term: Term): string {
  const fields = fieldsOf(isoTime(term)).slice(0, 6);
  const microseconds = Math.floor((((Number(term.text) % 1000) + 1000) % 1000) * 1000);
  return `Time.utc(${[...fields, ...(microseconds ? [microseconds] : [])].join(", ")})`;
}

export function inRuby(term: Term): string {
  const { kind, text, items } = term;
  const parts = items.map(inRuby);
  const list = parts.join(", ");
  switch (kind) {
    case "nil":
      return "nil";
    case "Boolean":
    case "Integer":
      return text;
    case "Float":
      return rubyFloat(Number(text));
    case "BigDecimal":
      return `BigDecimal("${text}")`;
    case "String":
      return visible(inspectString(text));
    case "Symbol":
      return inspectSymbol(sym(text));
    case "Date": {
      const fields = fieldsOf(isoDate(term));
      return `Date.new(${fields.join(", ")}${fields[0] <= 1582 ? ", Date::GREGORIAN" : ""})`;
    }
    case "Time":
      return rubyTime(term);
    case "Pair":
      return items[0].kind === "Symbol"
        ? `${inspectLabel(sym(items[0].text))} ${parts[1]}`
        : parts.join(" => ");
    case "Array":
      return `[${list}]`;
    case "Set":
      return `Set[${list}]`;
    case "Hash":
      return `{${list}}`;
    case "Range":
      return `(${parts.join(text)})`;
    case "Struct":
    case "Data":
      return `#<${kind.toLowerCase()} ${[text, list].join(" ").trim()}>`;
  }
}

function field({ items: [key, value] }: Term): string {
  const name = inTypeScript(key);
  // Written plainly, this key would set the prototype.
  const isComputed = typeof key.like === "symbol" || key.text === "__proto__";
  const label = isComputed ? `[${name}]` : /^[a-z_$][\w$]*$/i.test(key.text) ? key.text : name;
  return `${label}: ${inTypeScript(value)}`;
}

/** Only for a term that came from JavaScript. */
export function inTypeScript(term: Term): string {
  const { kind, text, items, like } = term;
  if (kind === "Hash" && isPlainObject(like))
    return items.length === 0 ? "{}" : `{ ${items.map(field).join(", ")} }`;
  const list = items.map(inTypeScript).join(", ");
  switch (kind) {
    case "nil":
      return String(like);
    case "Boolean":
      return text;
    case "Integer":
      return typeof like === "bigint" ? `${text}n` : text;
    case "Float":
      return isRubyFloat(like) ? `float(${text})` : text;
    case "BigDecimal": {
      // A minified library has lost its name.
      const { name } = like!.constructor;
      return `new ${/^[A-Z]\w\w/.test(name) ? name : "Decimal"}("${text}")`;
    }
    case "String":
    case "Symbol": {
      const literal = visible(JSON.stringify(text));
      return typeof like === "symbol" ? `sym(${literal})` : literal;
    }
    case "Date":
      return `Temporal.PlainDate.from("${isoDate(term)}")`;
    case "Time":
      return `new Date("${isoTime(term)}")`;
    case "Pair":
      return `[${list}]`;
    case "Array":
      return Array.isArray(like) ? `[${list}]` : `rb([${list}])`;
    case "Set":
      return isNative(term) ? `new Set([${list}])` : `RubySet.of(${list})`;
    case "Hash":
      return isNative(term) ? `new Map([${list}])` : `RubyHash.of([${list}])`;
    case "Range":
      return `range(${list}${text === "..." ? ", true" : ""})`;
    case "Struct":
    case "Data":
      return inRuby(term);
  }
}

/** The call of a callable with the items of `args`. */
export function rubyCall(callable: string, args: Term, keywords = false): string {
  const source = callable.trim();
  const receiver = /^[\w:.]+(?:\([^()]*\))?$/.test(source) ? source : `(${source})`;
  const list = args.items.map(inRuby);
  if (keywords) list.push(list.pop()!.slice(1, -1) || "**{}");
  return `${receiver}.call(${list.join(", ")})`;
}

/** A text cut to a length that a message can bear. */
export function brief(text: string, most = 2000): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
