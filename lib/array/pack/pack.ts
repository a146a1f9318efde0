import { ArgumentError, RubyRangeError, RubyTypeError } from "../../core/errors/errors";
import { className } from "../../core/objects/class-names";
import { isNil } from "../../core/protocols/truth";
import { inspectString } from "../../core/text/inspect-text";
import { utf8 } from "../../core/text/strings";
import { Bytes } from "./bytes";
import { numberEncoder } from "./numbers";
import { isBinary, TEXT_WRITERS, type Count } from "./text";

const DIRECTIVE = /[ \t-\r]+|#.*\n?|([^])([_!<>]*)(\*|\d*)/gu;
const MODIFIABLE = "sSiIlLqQjJ";

function checkModifiers(type: string, modifiers: string): void {
  if (modifiers !== "" && !MODIFIABLE.includes(type)) {
    throw new ArgumentError(`'${modifiers[0]}' allowed only after types ${MODIFIABLE}`);
  }
  if (/[<>].*[<>]/.test(modifiers)) throw new RubyRangeError("Can't use both '<' and '>'");
}

function toDirectiveCount(digits: string): Count {
  if (digits === "*") return digits;
  if (Number(digits) >= 2 ** 63) throw new RubyRangeError("pack length too big");
  return digits === "" ? undefined : Number(digits);
}

function unsupported(type: string, template: string): ArgumentError {
  if (type === "%") return new ArgumentError("% is not supported");
  if (type === "p" || type === "P") {
    return new ArgumentError(`'${type}' packs a pointer, which JavaScript does not have`);
  }
  const hex = utf8(type)[0].toString(16).padStart(2, "0");
  const shown = /[ -~]/.test(type) ? type : `\\x${hex}`;
  const quoted = template.replace(
    // As a literal, its Unicode properties would be looked up at every start.
    new RegExp("[\\p{Cc}\\p{Cn}]", "gu"),
    (char) => ({ "\0": "\\0", "\x7f": "\\c?" })[char] ?? inspectString(char).slice(1, -1),
  );
  return new ArgumentError(`unknown pack directive '${shown}' in '${quoted}'`);
}

/** Where `x`, `X` and `@` put the end of the output. `undefined` for any other directive. */
function movedEnd(type: string, count: Count, length: number): number | undefined {
  const amount = count === "*" ? 0 : (count ?? 1);
  if (type === "X" && amount > length) throw new ArgumentError("X outside of string");
  return { x: length + amount, X: length - amount, "@": amount }[type];
}

/** `Array#pack`. */
export function pack(elements: readonly unknown[], template: string, buffer: unknown): Uint8Array {
  const out = new Bytes();
  if (isBinary(buffer)) out.write(buffer);
  else if (!isNil(buffer))
    throw new RubyTypeError(`buffer must be Uint8Array, not ${className(buffer)}`);

  let index = 0;
  const next = () => {
    if (index >= elements.length) throw new ArgumentError("too few arguments");
    return elements[index++];
  };

  for (const [, type, modifiers, digits] of template.matchAll(DIRECTIVE)) {
    if (type === undefined) continue;
    checkModifiers(type, modifiers);
    const count = toDirectiveCount(digits);
    const encode = numberEncoder(type, modifiers);
    const write = TEXT_WRITERS[type];
    if (encode) {
      const end = count === "*" ? elements.length : index + (count ?? 1);
      while (index < end) out.write(encode(next()));
    } else if (write) {
      write(out, next(), count);
    } else {
      const end = movedEnd(type, count, out.length);
      if (end === undefined) throw unsupported(type, template);
      out.resize(end);
    }
  }
  return out.toUint8Array();
}
