import { snakeName } from "../../../core/objects/names";
import { hasMembers, isNumber, isText, type Term } from "./terms";

/** One text for all the ways to write a number. */
function numeral({ kind, text }: Term): string {
  // Beyond 2 ** 53, the shortest digits of a Float are not its value.
  const exact = kind === "Float" && Number.isInteger(Number(text)) ? `${BigInt(+text)}` : text;
  const parts = /^(-?)(\d+)\.?(\d*)(?:e(.+))?$/.exec(exact);
  if (!parts) return exact;
  const [, sign, whole, fraction, exponent = 0] = parts;
  const digits = (whole + fraction).replace(/^0+/, "");
  const scale = digits.length - fraction.length + Number(exponent);
  return digits ? `${sign}0.${digits.replace(/0+$/, "")}e${scale}` : "0";
}

/** The kind that a term counts as. */
export function sortOf(term: Term, exact: boolean): string {
  if (exact) return term.kind;
  return isNumber(term) ? "number" : isText(term) ? "text" : hasMembers(term) ? "Hash" : term.kind;
}

/** A text that equal terms share, by which keys and the members of Sets are paired. */
export function identify(term: Term, exact: boolean): string {
  const { kind, text } = term;
  const sort = sortOf(term, exact);
  if (exact && kind === "Float" && Object.is(Number(text), -0)) return "-0.0";
  if (isNumber(term)) return `${sort} ${numeral(term)}`;
  if (kind === "Time") return `${sort} ${Math.floor(Number(text))}`;
  const items = term.items.map((item) =>
    identify(hasMembers(term) ? inRubySpelling(item) : item, exact),
  );
  if (kind === "Set" || hasMembers(term) || (kind === "Hash" && !exact)) items.sort();
  return `${sort} ${JSON.stringify(hasMembers(term) ? "" : text)}(${items.join()})`;
}

/** A Pair whose key is the name of a member, which may be in either spelling. */
export function inRubySpelling(pair: Term): Term {
  const [key, value] = pair.items;
  return isText(key) ? { ...pair, items: [{ ...key, text: snakeName(key.text) }, value] } : pair;
}
