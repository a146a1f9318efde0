import { ArgumentError } from "../../../core/errors/errors";
import { checkLength } from "../../../core/errors/limits";
import { toLong } from "../../../core/protocols/coercion";
import type { FormatArguments } from "./arguments";
import type { Directive } from "./directive";

/** A directive as it is read: its letter, and its value if it names or numbers one. */
export interface Field extends Directive {
  letter: string;
  value?: unknown;
}

/** Reads the directives of a template. Their parts may come in almost any order. */
export class TemplateReader {
  private offset = 0;

  constructor(
    private readonly template: string,
    private readonly values: FormatArguments,
  ) {}

  /** The text up to the next directive or the end. */
  literal(): string {
    const [start, percent] = [this.offset, this.template.indexOf("%", this.offset)];
    this.offset = percent < 0 ? this.template.length : percent;
    return this.template.slice(start, this.offset);
  }

  /** The directive after {@link literal}, or `undefined` at the end. */
  field(): Field | undefined {
    if (this.offset++ === this.template.length) return undefined;
    if (this.offset === this.template.length) {
      throw new ArgumentError("incomplete format specifier; use %% (double %) instead");
    }
    const field: Field = { flags: "", letter: "" };
    let label: string | undefined;
    for (let isPrecise = false; ;) {
      const character = this.template.charAt(this.offset);
      if (character >= "1" && character <= "9") {
        this.numberOrWidth(field, isPrecise);
        continue;
      }
      this.offset++;
      if (character !== "" && " #+-0".includes(character)) {
        if (field.width !== undefined) throw new ArgumentError("flag after width");
        if (isPrecise) throw new ArgumentError("flag after precision");
        field.flags += character;
      } else if (character === "*") {
        this.setWidth(field, isPrecise, () => this.starred());
      } else if (character === ".") {
        if (isPrecise) throw new ArgumentError("precision given twice");
        isPrecise = true;
        field.precision = this.precision();
      } else if (character === "<" || character === "{") {
        label = this.label(character === "<" ? ">" : "}", label);
        field.value = this.values.named(label);
        if (character === "{") return { ...field, letter: "s" };
      } else {
        const isBare = !field.flags && field.width === undefined && !isPrecise;
        if (character === "%" && !isBare) throw new ArgumentError("invalid format character - %");
        field.letter = character;
        return field;
      }
    }
  }

  private digits(what: string): number {
    const start = this.offset;
    while (/\d/.test(this.template.charAt(this.offset))) this.offset++;
    const number = Number(this.template.slice(start, this.offset));
    if (number >= 2 ** 31) throw new ArgumentError(`${what} too big`);
    if (this.offset < this.template.length) return number;
    throw new ArgumentError("malformed format string - %*[0-9]");
  }

  private skip(character: string): boolean {
    const isNext = this.template[this.offset] === character;
    if (isNext) this.offset++;
    return isNext;
  }

  private numberOrWidth(field: Field, isPrecise: boolean): void {
    const number = this.digits("width");
    if (!this.skip("$")) return this.setWidth(field, isPrecise, () => number);
    if (field.value !== undefined) throw new ArgumentError(`value given twice - ${number}$`);
    field.value = this.values.numbered(number);
  }

  private setWidth(field: Field, isPrecise: boolean, read: () => number): void {
    if (field.width !== undefined) throw new ArgumentError("width given twice");
    if (isPrecise) throw new ArgumentError("width after precision");
    const width = read();
    if (width < 0) field.flags += "-";
    field.width = Math.abs(width);
    checkLength(field.width, "width too big");
  }

  /** The value that `*` or `*2$` stands for. */
  private starred(): number {
    const start = this.offset;
    const position = this.digits("val");
    if (this.skip("$")) return toLong(this.values.numbered(position));
    this.offset = start;
    return toLong(this.values.next());
  }

  private precision(): number | undefined {
    const precision = this.skip("*") ? this.starred() : this.digits("precision");
    return precision < 0 ? undefined : precision;
  }

  /** A name with its brackets, the first of which has been read. */
  private label(closer: string, earlier: string | undefined): string {
    const end = this.template.indexOf(closer, this.offset) + 1;
    if (end === 0) throw new ArgumentError("malformed name - unmatched parenthesis");
    const label = this.template.slice(this.offset - 1, end);
    if (earlier) throw new ArgumentError(`named${label} after <${earlier.slice(1, -1)}>`);
    this.offset = end;
    return label;
  }
}
