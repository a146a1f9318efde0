import { ArgumentError } from "../../../core/errors/errors";
import { checkLength } from "../../../core/errors/limits";
import { isInteger } from "../../../core/numbers/numeric";
import { toLong, toStr, tryStr } from "../../../core/protocols/coercion";
import { inspect, toS } from "../../../core/protocols/inspect";
import { textLength } from "../../../core/text/reading";
import { strictFloat, strictInteger } from "../numbers/reading";
import { TextBuilder } from "../text/builder";
import { firstCharacters } from "../text/positions";
import { FormatArguments } from "./arguments";
import { padded } from "./directive";
import { formatFloat, formatWhole } from "./floats";
import { formatInteger } from "./integers";
import { fieldsOf, type Field } from "./template";

function character(value: unknown): string {
  const text = tryStr(value);
  if (text !== undefined) return firstCharacters(text, 1);
  const point = toLong(value);
  if (point < 0 || point > 0x10ffff) throw new ArgumentError("invalid character");
  return String.fromCodePoint(point);
}

function paddedText(text: string, field: Field): string {
  return field.width > 0 ? padded(text, field, textLength(text)) : text;
}

function formatNumber(value: unknown, field: Field): string {
  const { letter } = field;
  checkLength(field.precision ?? 0, "precision too big");
  switch (letter) {
    case "d":
    case "i":
    case "u":
      return formatInteger(strictInteger(value), 10, letter, field);
    case "x":
    case "X":
      return formatInteger(strictInteger(value), 16, letter, field);
    case "o":
      return formatInteger(strictInteger(value), 8, letter, field);
    case "b":
    case "B":
      return formatInteger(strictInteger(value), 2, letter, field);
  }
  if (letter === "f" && isInteger(value)) return formatWhole(value, field);
  return formatFloat(strictFloat(value), letter, field);
}

/** A field for this call alone, with what its steps take from the values. */
function completed(shared: Field, values: FormatArguments): Field {
  const field = { ...shared };
  for (const step of shared.steps!) step(field, values);
  return field;
}

function render(field: Field, values: FormatArguments): string {
  const { letter, precision } = field;
  if (letter === "" || letter === "%") return letter;
  const value = field.value === undefined ? values.next() : field.value;
  if (letter === "c") return paddedText(character(value), field);
  if (letter !== "s" && letter !== "p") return formatNumber(value, field);
  const text = letter === "s" ? toS(value) : inspect(value);
  return paddedText(precision === undefined ? text : firstCharacters(text, precision), field);
}

/**
 * `format`, `sprintf` and `String#%`: the template with a value in the place of each directive.
 * @example format("%-5s|%05.1f|%#x", "ab", 3.14159, 255) // => "ab   |003.1|0xff"
 * @example format("%<count>03d %{unit}", { count: 7, unit: "kg" }) // => "007 kg"
 */
export function format(template: string, ...values: unknown[]): string {
  const string = toStr(template);
  const supply = new FormatArguments(values);
  const result = new TextBuilder(string);
  for (const field of fieldsOf(string)) {
    result.add(field.before);
    result.add(render(field.steps ? completed(field, supply) : field, supply));
  }
  return result.finish();
}
