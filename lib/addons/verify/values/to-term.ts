import { RubyTypeError } from "../../../core/errors/errors";
import type { PlainDate } from "../../../core/numbers/dates";
import { className } from "../../../core/objects/class-names";
import {
  elementsOf,
  identityOf,
  isDecimal,
  isObject,
  isPlainDate,
  isPlainObject,
  kindOf,
  pairsOf,
} from "../../../core/objects/kinds";
import { symbolName } from "../../../core/text/inspect-text";
import { BOUNDS, isRange } from "../../../range/bounds";
import { Data } from "../../../struct/data";
import { namesOf, read } from "../../../struct/members";
import { group, scalar, type Kind, type Term } from "./terms";

export const DAY = 864e5;

export const floatText = (value: number) => (Object.is(value, -0) ? "-0.0" : String(value));

const dayOf = (date: PlainDate) => Date.parse(String(date).split("[")[0]) / DAY;

export function notData(what: string): RubyTypeError {
  return new RubyTypeError(`${what} is not data that Ruby and JavaScript share`);
}

function scalarOf(value: unknown): [Kind, unknown] | undefined {
  if (value === null || value === undefined) return ["nil", ""];
  if (typeof value === "boolean") return ["Boolean", value];
  if (typeof value === "string") return ["String", value];
  if (typeof value === "symbol") return ["Symbol", symbolName(value)];
  if (typeof value === "bigint" || Number.isInteger(value))
    return ["Integer", BigInt(value as bigint)];
  if (typeof value === "number" || kindOf(value) === "Float")
    return ["Float", floatText(Number(value))];
  if (isDecimal(value)) return ["BigDecimal", value];
  if (isPlainDate(value)) return ["Date", dayOf(value as PlainDate)];
  if (kindOf(value) !== "Time") return undefined;
  if (Number.isNaN(Number(value))) throw notData("an invalid Date");
  return ["Time", Number(value)];
}

/**
 * A JavaScript value as it is now.
 * @param symbolKeys whether the keys of a record are Symbols
 * @throws TypeError for anything but data.
 */
export function toTerm(root: unknown, symbolKeys = false): Term {
  const open = new Set<unknown>();
  const pair = (key: Term, value: unknown) => group("Pair", [key, convert(value)]);

  function groupOf(value: object): Term | undefined {
    switch (kindOf(value)) {
      case "Array":
        return group("Array", Array.from(elementsOf(value)!, convert));
      case "Set":
        return group(
          "Set",
          pairsOf(value).map(([member]) => convert(member)),
        );
      case "Hash": {
        const asSymbol = symbolKeys && isPlainObject(value);
        const keyOf = (key: unknown): Term =>
          asSymbol ? { ...convert(key), kind: "Symbol" } : convert(key);
        return group(
          "Hash",
          pairsOf(value).map(([key, entry]) => pair(keyOf(key), entry)),
        );
      }
    }
    if (isRange(value)) {
      const { begin, end, excludeEnd } = value[BOUNDS];
      return { kind: "Range", text: excludeEnd ? "..." : "..", items: [begin, end].map(convert) };
    }
    const items = namesOf(value)?.map((name) => pair(scalar("Symbol", name), read(value, name)));
    const kind = value instanceof Data ? "Data" : "Struct";
    return items && { kind, text: value.constructor.name, items };
  }

  function convert(value: unknown): Term {
    const simple = scalarOf(value);
    if (simple) return { ...scalar(simple[0], String(simple[1])), like: value };
    const identity = identityOf(value);
    if (open.has(identity)) throw notData(`a recursive ${className(value)}`);
    open.add(identity);
    const term = isObject(value) && groupOf(value);
    if (!term) throw notData(`an instance of ${className(value)}`);
    open.delete(identity);
    return { ...term, like: value };
  }

  return convert(root);
}
