import { toStr } from "../../core/protocols/coercion";
import { bytesText } from "../../core/objects/value-types";
import { toS } from "../../core/protocols/inspect";
import { tagOf } from "../../core/objects/kinds";
import { utf8 } from "../../core/text/strings";
import { isNil } from "../../core/protocols/truth";
import type { Bytes } from "./bytes";

/** A directive's count: a number, `"*"`, or `undefined` if none was written. */
export type Count = number | "*" | undefined;

type Writer = (out: Bytes, value: unknown, count: Count) => void;

export function isBinary(value: unknown): value is Uint8Array {
  return tagOf(value) === "[object Uint8Array]";
}

/** A `Uint8Array` stands for a binary string. */
function bytesOf(value: unknown): Uint8Array {
  return isBinary(value) ? value : utf8(toStr(value));
}

function padded(fill: number, terminated: boolean): Writer {
  return (out, value, count = 1) => {
    const bytes = bytesOf(value ?? "");
    const length = count === "*" ? bytes.length + Number(terminated) : count;
    const end = out.length + length;
    out.write(bytes.subarray(0, length));
    out.resize(end, fill);
  };
}

/** Bit strings and hex strings: each character gives `bits` bits. */
function digits(bits: 1 | 4, highFirst: boolean): Writer {
  const perByte = 8 / bits;
  return (out, value, count = 1) => {
    const text = bytesOf(value ?? "");
    const wanted = count === "*" ? text.length : count;
    const used = Math.min(wanted, text.length);
    const bytes = new Uint8Array(Math.ceil(used / perByte));
    for (let i = 0; i < used; i++) {
      const isLetter = bits === 4 && /[a-z]/i.test(String.fromCharCode(text[i]));
      const digit = (isLetter ? text[i] + 9 : text[i]) & (2 ** bits - 1);
      const place = highFirst ? perByte - 1 - (i % perByte) : i % perByte;
      bytes[Math.floor(i / perByte)] |= digit << (place * bits);
    }
    out.write(bytes);
    // Ruby pads a short bit string as if its characters were hex digits too.
    const padding =
      bits === 1 ? Math.ceil((wanted - used) / 2) : Math.ceil(wanted / 2) - Math.ceil(used / 2);
    out.resize(out.length + padding);
  };
}

declare const btoa: (bytes: string) => string;

const uuCharacter = (value: number) => String.fromCharCode(value === 0 ? 96 : 32 + value);

function uuLine(bytes: Uint8Array): string {
  let text = uuCharacter(bytes.length);
  for (let i = 0; i < bytes.length; i += 3) {
    const triple = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    for (let shift = 18; shift >= 0; shift -= 6) text += uuCharacter((triple >> shift) & 63);
  }
  return text;
}

function writeLines(
  out: Bytes,
  bytes: Uint8Array,
  width: number,
  encode: (line: Uint8Array) => string,
) {
  for (let i = 0; i < bytes.length; i += width) {
    out.write(utf8(`${encode(bytes.subarray(i, i + width))}\n`));
  }
}

function lineWidth(count: Count, max: number): number {
  return typeof count === "number" && count > 2 ? Math.min(count - (count % 3), max) : 45;
}

const base64: Writer = (out, value, count) => {
  const encode = (line: Uint8Array) => btoa(bytesText(line));
  if (count === 0) out.write(utf8(encode(bytesOf(value))));
  else writeLines(out, bytesOf(value), lineWidth(count, Infinity), encode);
};

const uuencoded: Writer = (out, value, count) => {
  writeLines(out, bytesOf(value), lineWidth(count, 63), uuLine);
};

const quotedPrintable: Writer = (out, value, count) => {
  const width = typeof count === "number" && count > 1 ? count : 72;
  let line = "";
  const endLine = (ending: string) => {
    out.write(utf8(line + ending));
    line = "";
  };
  for (const byte of isBinary(value) ? value : utf8(isNil(value) ? "" : toS(value))) {
    const character = String.fromCharCode(byte);
    if (character === "\n") endLine(/[ \t]$/.test(line) ? "=\n\n" : "\n");
    else if (/[\t -<>-~]/.test(character)) line += character;
    else line += `=${byte.toString(16).toUpperCase().padStart(2, "0")}`;
    if (line.length > width) endLine("=\n");
  }
  if (line !== "") endLine("=\n");
};

/** The directives that take one string. */
export const TEXT_WRITERS: Partial<Record<string, Writer>> = {
  a: padded(0, false),
  A: padded(32, false),
  Z: padded(0, true),
  b: digits(1, false),
  B: digits(1, true),
  h: digits(4, false),
  H: digits(4, true),
  m: base64,
  u: uuencoded,
  M: quotedPrintable,
};
