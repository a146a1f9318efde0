import { ArgumentError } from "../../../core/errors/errors";
import { checkLength } from "../../../core/errors/limits";
import { isInteger } from "../../../core/numbers/numeric";
import { toLong, toStr, tryStr } from "../../../core/protocols/coercion";
import { inspect, toS } from "../../../core/protocols/inspect";
import { strictFloat, strictInteger } from "../numbers/reading";
import { firstCharacters } from "../text/positions";
import { FormatArguments } from "./arguments";
import { padded } from "./directive";
import { formatFloat } from "./floats";
import { formatInteger } from "./integers";
import { TemplateReader, type Field } from "./template";

function character(value: unknown): string {
  const text = tryStr(value);
  if (text !== undefined) return firstCharacters(text, 1);
  const point = toLong(value);
  if (point < 0 || point > 0x10ffff) throw new ArgumentError("invalid character");
  return String.fromCodePoint(point);
}

function render(field: Field, values: FormatArguments): string {
  const { letter, precision } = field;
  if (letter === "%") return letter;
  if (!/[diuxXobBfeEgGaAcsp]/.test(letter)) {
    throw new ArgumentError(
      `malformed format string${/[ -~]/.test(letter) ? ` - %${letter}` : ""}`,
    );
  }
  const value = field.value === undefined ? values.next() : field.value;
  if (letter === "c") return padded(character(value), field);
  if (letter === "s" || letter === "p") {
    const text = letter === "s" ? toS(value) : inspect(value);
    return padded(precision === undefined ? text : firstCharacters(text, precision), field);
  }
  checkLength(precision ?? 0, "precision too big");
  if ("diuxXobB".includes(letter)) return formatInteger(strictInteger(value), letter, field);
  const number = letter === "f" && isInteger(value) ? BigInt(value) : strictFloat(value);
  return formatFloat(number, letter, field);
}

/**
 * `format`, `sprintf` and `String#%`: the template with a value in the place of each directive.
 * @example format("%-5s|%05.1f|%#x", "ab", 3.14159, 255) // => "ab   |003.1|0xff"
 * @example format("%<count>03d %{unit}", { count: 7, unit: "kg" }) // => "007 kg"
 */
export function format(template: string, ...values: unknown[]): string {
  const supply = new FormatArguments(values);
  const reader = new TemplateReader(toStr(template), supply);
  let result = reader.literal();
  for (let field = reader.field(); field; field = reader.field()) {
    result += render(field, supply) + reader.literal();
  }
  return result;
}
