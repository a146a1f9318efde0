import { RubyArray } from "../../../array/ruby-array";
import { RubyTypeError } from "../../../core/errors/errors";
import { isRubyFloat, RubyFloat } from "../../../core/numbers/float";
import { isObject, isPlainObject, ownTableOf } from "../../../core/objects/kinds";
import { sym } from "../../../core/objects/names";
import { RubyHash } from "../../../hash/ruby-hash";
import { Range } from "../../../range/range";
import { RubySet } from "../../../set/ruby-set";
import { Data } from "../../../struct/data";
import { Struct } from "../../../struct/struct";
import { termsIn, type Term } from "./terms";
import { DAY } from "./to-term";

/** The classes for the values that JavaScript has none of its own for. */
export interface Classes {
  /**
   * The class of a BigDecimal that `call` answers: that of decimal.js, big.js or bignumber.js.
   * Without it, that of a decimal among the arguments.
   */
  decimal?: new (text: string) => object;
  /**
   * The class of a Date that `call` answers: a `Temporal.PlainDate`. Without it, that of a date among
   * the arguments, or else the engine's.
   */
  date?: { from(text: string): object };
}

/** The classes that were named, or else those that the arguments use. */
export function classesFor(args: Term, { decimal, date }: Classes): Classes {
  const used = <T>(kind: string) =>
    termsIn(args).find((term) => term.kind === kind)?.like?.constructor as T | undefined;
  const engine = (globalThis as { Temporal?: { PlainDate: Classes["date"] } }).Temporal;
  return {
    decimal: decimal ?? used("BigDecimal"),
    date: date ?? used("Date") ?? engine?.PlainDate,
  };
}

export const isoDate = ({ text }: Term) => new Date(Number(text) * DAY).toISOString().split("T")[0];

/** Whether a collection is one of JavaScript's own, and not ours. */
export const isNative = ({ like }: Term) => isObject(like) && !ownTableOf(like);

function classOf<K extends keyof Classes>(term: Term, classes: Classes, option: K) {
  const found = (term.like?.constructor as Classes[K]) ?? classes[option];
  if (found) return found;
  const example = option === "date" ? "Temporal.PlainDate" : "Decimal";
  throw new RubyTypeError(
    `JavaScript has no class for a ${term.kind}: name one, as in ` +
      `openRuby({ ${option}: ${example} }), or convert it in the callable`,
  );
}

type RecordClass = new (...members: unknown[]) => object;

/** Two answers of one Ruby class have to be of one class here, to be equal. */
const recordClasses = new Map<string, RecordClass>();

function recordClass({ kind, text, items }: Term): RecordClass {
  const names = items.map((pair) => pair.items[0].text);
  const key = JSON.stringify([kind, text, names]);
  if (!recordClasses.has(key)) {
    const made: unknown = kind === "Data" ? Data.define(...names) : Struct.new(...names);
    recordClasses.set(key, Object.defineProperty(made as RecordClass, "name", { value: text }));
  }
  return recordClasses.get(key)!;
}

/** A new value: of the class that the term came from, or one of ours if it came from Ruby. */
export function toValue(term: Term, classes: Classes = {}): unknown {
  const { kind, text, like } = term;
  const items = term.items.map((item) => toValue(item, classes));
  const pairs = items as [unknown, unknown][];
  switch (kind) {
    case "nil":
      return "like" in term ? like : null;
    case "Boolean":
      return text === "true";
    case "Integer": {
      const isNumber =
        typeof like === "number" || (!("like" in term) && Number.isSafeInteger(+text));
      return isNumber ? Number(text) : BigInt(text);
    }
    case "Float": {
      const isBoxed = "like" in term ? isRubyFloat(like) : Number.isInteger(Number(text));
      return isBoxed ? new RubyFloat(Number(text)) : Number(text);
    }
    case "BigDecimal":
      return new (classOf(term, classes, "decimal"))(text);
    case "String":
      return text;
    case "Symbol":
      return typeof like === "string" ? text : sym(text);
    case "Date":
      return classOf(term, classes, "date").from(isoDate(term));
    case "Time":
      return new Date(Math.floor(Number(text)));
    case "Pair":
      return items;
    case "Array":
      return Array.isArray(like) ? items : new RubyArray(items);
    case "Set":
      return isNative(term) ? new Set(items) : whole(term, new RubySet(items));
    case "Hash":
      if (isPlainObject(like)) return Object.fromEntries(pairs);
      return isNative(term) ? new Map(pairs) : whole(term, RubyHash.of(pairs));
    case "Range":
      return new Range(items[0], items[1], text === "...");
    case "Struct":
    case "Data":
      return new (recordClass(term))(...pairs.map(([, member]) => member));
  }
}

/** Ruby may tell keys apart that are one here: by identity, or by less than a millisecond. */
function whole<C extends { size(): number }>({ kind, items }: Term, collection: C): C {
  if (collection.size() === items.length) return collection;
  throw new RubyTypeError(`two keys of a ${kind} would merge: convert it in the callable`);
}
