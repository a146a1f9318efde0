import { ArgumentError } from "../../../core/errors/errors";
import { checkLength } from "../../../core/errors/limits";
import { toLong } from "../../../core/protocols/coercion";
import { digitAt } from "../../../core/text/reading";
import { remembering } from "../../../core/text/remembering";
import type { FormatArguments } from "./arguments";
import type { Directive } from "./directive";

/** What a part of a directive does when its turn comes: take a value, or raise for its fault. */
type Step = (field: Field, values: FormatArguments) => void;

/** A directive with the text before it. The field that ends a template has only that text. */
export interface Field extends Directive {
  before: string;
  letter: string;
  /** The value that it names or numbers. */
  value: unknown;
  steps: Step[] | undefined;
}

function setWidth(field: Field, width: number): void {
  if (width < 0) field.isLeft = true;
  field.width = Math.abs(width);
  checkLength(field.width, "width too big");
}

/** Reads the directives of a template. Their parts may come in almost any order. */
class TemplateReader {
  private offset = 0;
  private hasWidth = false;
  private hasPrecision = false;
  private hasValue = false;

  constructor(private readonly template: string) {}

  *fields(): Generator<Field> {
    for (let isLast = false; !isLast;) {
      const percent = this.template.indexOf("%", this.offset);
      isLast = percent < 0;
      const field: Field = {
        before: this.template.slice(this.offset, isLast ? undefined : percent),
        letter: "",
        sign: "",
        isLeft: false,
        isZeroed: false,
        isAlternate: false,
        width: 0,
        precision: undefined,
        value: undefined,
        steps: undefined,
      };
      this.offset = percent + 1;
      try {
        if (!isLast) this.directive(field);
      } catch (error) {
        // Ruby finds a fault only once it has dealt with the values before it.
        const { message } = error as ArgumentError;
        (field.steps ??= []).push(() => {
          throw new ArgumentError(message);
        });
        isLast = true;
      }
      yield field;
    }
  }

  private directive(field: Field): void {
    if (this.offset === this.template.length) {
      throw new ArgumentError("incomplete format specifier; use %% (double %) instead");
    }
    this.hasWidth = this.hasPrecision = this.hasValue = false;
    let label: string | undefined;
    for (let hasFlag = false; field.letter === "";) {
      const character = this.template.charAt(this.offset);
      if (character >= "1" && character <= "9") {
        this.numberOrWidth(field);
        continue;
      }
      this.offset++;
      if (character !== "" && " #+-0".includes(character)) {
        hasFlag = true;
        this.flag(field, character);
      } else if (character === "*") {
        this.beginWidth();
        this.starred(field, setWidth);
      } else if (character === ".") {
        this.precision(field);
      } else if (character === "<" || character === "{") {
        label = this.label(field, character === "<" ? ">" : "}", label);
        if (character === "{") field.letter = "s";
      } else if (character === "%" && (hasFlag || this.hasWidth || this.hasPrecision)) {
        throw new ArgumentError("invalid format character - %");
      } else if (/[%diuxXobBfeEgGaAcsp]/.test(character)) {
        field.letter = character;
      } else {
        const shown = /[ -~]/.test(character) ? ` - %${character}` : "";
        throw new ArgumentError(`malformed format string${shown}`);
      }
    }
  }

  private flag(field: Field, flag: string): void {
    if (this.hasWidth) throw new ArgumentError("flag after width");
    if (this.hasPrecision) throw new ArgumentError("flag after precision");
    if (flag === "-") field.isLeft = true;
    else if (flag === "0") field.isZeroed = true;
    else if (flag === "#") field.isAlternate = true;
    else if (field.sign !== "+") field.sign = flag;
  }

  private digits(what: string): number {
    const start = this.offset;
    while (digitAt(this.template, this.offset) < 10) this.offset++;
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

  private numberOrWidth(field: Field): void {
    const number = this.digits("width");
    if (!this.skip("$")) {
      this.beginWidth();
      return setWidth(field, number);
    }
    if (this.hasValue) throw new ArgumentError(`value given twice - ${number}$`);
    this.valueFrom(field, (values) => values.numbered(number));
  }

  private valueFrom(field: Field, read: (values: FormatArguments) => unknown): void {
    this.hasValue = true;
    (field.steps ??= []).push((own, values) => (own.value = read(values)));
  }

  private beginWidth(): void {
    if (this.hasWidth) throw new ArgumentError("width given twice");
    if (this.hasPrecision) throw new ArgumentError("width after precision");
    this.hasWidth = true;
  }

  /** Leaves it to a step to `use` the value that `*` or `*2$` stands for. */
  private starred(field: Field, use: (field: Field, number: number) => void): void {
    const start = this.offset;
    const position = this.digits("val");
    const isNumbered = this.skip("$");
    if (!isNumbered) this.offset = start;
    (field.steps ??= []).push((own, values) =>
      use(own, toLong(isNumbered ? values.numbered(position) : values.next())),
    );
  }

  private precision(field: Field): void {
    if (this.hasPrecision) throw new ArgumentError("precision given twice");
    this.hasPrecision = true;
    if (!this.skip("*")) field.precision = this.digits("precision");
    else this.starred(field, (own, number) => (own.precision = number < 0 ? undefined : number));
  }

  /** A name with its brackets, the first of which has been read. */
  private label(field: Field, closer: string, earlier: string | undefined): string {
    const end = this.template.indexOf(closer, this.offset) + 1;
    if (end === 0) throw new ArgumentError("malformed name - unmatched parenthesis");
    const label = this.template.slice(this.offset - 1, end);
    if (earlier) throw new ArgumentError(`named${label} after <${earlier.slice(1, -1)}>`);
    this.offset = end;
    const key = Symbol.for(label.slice(1, -1));
    this.valueFrom(field, (values) => values.named(label, key));
    return label;
  }
}

/** A longer template is read as it is used, since its fields take many times its own memory. */
const MAX_REMEMBERED = 2 ** 12;

const remembered = /* @__PURE__ */ remembering((template) => [
  ...new TemplateReader(template).fields(),
]);

export function fieldsOf(template: string): Iterable<Field> {
  return template.length > MAX_REMEMBERED
    ? new TemplateReader(template).fields()
    : remembered(template);
}
