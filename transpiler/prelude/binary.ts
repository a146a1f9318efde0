// Binary strings: what `pack` answers, `String#b`, and the literals of a binary source file.
// One that is plain text behaves as that text does, so it is a JavaScript string. Any other is a
// Uint8Array, which the library compares and inspects as Ruby does. It has few methods.
import { compare, rb, RubyTypeError, sym } from "ruby-enumerable";
import { send, takeKeywords } from "ruby-enumerable/runtime";
import { arity } from "./arguments";
import { yieldTo } from "./blocks";
import { refuse } from "./host";
import { install, nameOf, provide, sendAbove } from "./methods";
import { Binary, core, register, type Block } from "./modules";
import { toS } from "./output";

type Text = string | Binary;

const isAscii = (bytes: Uint8Array) => bytes.every((byte) => byte < 0x80);

/** Whether `inspect` shows it alike in any encoding. */
const isPlain = (byte: number) =>
  (byte >= 0x20 && byte < 0x80) || (byte >= 7 && byte <= 13) || byte === 27;

const bytesOf = (text: Text) => (typeof text === "string" ? new TextEncoder().encode(text) : text);

const UTF_8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function decode(bytes: Uint8Array): string {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return refuse("a string that is not UTF-8");
  }
}

function fromBytes(bytes: Iterable<number>): Text {
  let text = "";
  for (const byte of bytes) {
    if (!isPlain(byte)) return new Binary([...bytes]);
    text += String.fromCharCode(byte);
  }
  return text;
}

/** A literal, with a character for each byte. */
export const binary = (text: string) => fromBytes(Array.from(text, (byte) => byte.charCodeAt(0)));

const asText = (bytes: Binary) =>
  isAscii(bytes) ? decode(bytes) : refuse("using a binary string as text");

/** An interpolated string, some of whose parts may be binary. */
export function concat(...values: unknown[]): Text {
  const parts = values.map((value) => (value instanceof Binary ? value : toS(value)));
  const isText = (part: Text) => typeof part === "string" && /\P{ASCII}/u.test(part);
  if (!parts.some(isText)) return fromBytes(parts.flatMap((part) => [...bytesOf(part)]));
  return parts.map((part) => (typeof part === "string" ? part : asText(part))).join("");
}

/** Ruby's implicit conversion, as the library's `+` makes it. */
const toText = (value: unknown) =>
  typeof value === "string" ? value : (sendAbove(core.String, "", "+", [value], null) as string);

function plus(this: Text, _: unknown, other: unknown): unknown {
  arity(arguments.length - 1, 1);
  if (typeof this === "string" && typeof other === "string") return this + other;
  const text = other instanceof Binary ? other : toText(other);
  return concat(this, text);
}

/** One of Array's methods on the bytes, whose answer is a part of the string. */
const onBytes = (name: string) =>
  function (this: Binary, _: unknown, ...args: unknown[]) {
    if (
      args.some((arg) => typeof arg === "string" || arg instanceof RegExp || arg instanceof Binary)
    )
      refuse("searching a binary string");
    const part = send([...this], name, args) as number | Iterable<number> | null;
    return part === null ? null : fromBytes(typeof part === "number" ? [part] : part);
  };

const comparing = (name: string) =>
  function (this: Binary, _: unknown, other: unknown) {
    return send(compare(this, other) ?? refuse("comparing a binary string with this"), name, [0]);
  };

function size(this: Binary) {
  return this.length;
}

function itself(this: Binary) {
  return this;
}

function bytes(this: Binary, block: Block | null) {
  if (!block) return [...this];
  for (const byte of this) yieldTo(block, [byte]);
  return this;
}

// The library asks for this where it needs text.
Object.defineProperty(Binary.prototype, "toString", {
  value(this: Binary) {
    return asText(this);
  },
});

const methods = register(class {}, { target: { owner: Binary, singleton: false } });

install(core.String, "+", 1, plus, "public");
install(methods, "+", 1, plus, "public");
provide<Binary>(methods, {
  ...Object.fromEntries(["<", "<=", ">", ">="].map((name) => [name, comparing(name)])),
  ...Object.fromEntries(["b", "dup", "freeze", "to_s", "+@", "-@"].map((name) => [name, itself])),
  "[]": onBytes("[]"),
  byteslice: onBytes("[]"),
  slice: onBytes("[]"),
  reverse: onBytes("reverse"),
  bytesize: size,
  length: size,
  size,
  bytes,
  "*"(_, count) {
    return fromBytes(
      send([...this], "*", [toS(send(" ", "*", [count])).length]) as Iterable<number>,
    );
  },
  "ascii_only?"() {
    return isAscii(this);
  },
  chars(block) {
    return block
      ? refuse("chars of a binary string with a block")
      : [...this].map((byte) => fromBytes([byte]));
  },
  each_byte(block) {
    return block
      ? bytes.call(this, block)
      : send(this, "to_enum", ["each_byte"], () => this.length);
  },
  "empty?": () => false,
  getbyte(_, index) {
    return send([...this], "at", [index]);
  },
  ord() {
    return this[0];
  },
  to_str() {
    return asText(this);
  },
  unpack(_, template) {
    return template === "C*" ? [...this] : refuse(`String#unpack with ${toS(template)}`);
  },
  "equal?": () => refuse("String#equal? for equal text"),
  "frozen?": () => refuse("String#frozen?"),
  "respond_to_missing?": (_, name, all) => send("", "respond_to?", [name, all]),
  method_missing: (_, name) => refuse(`String#${nameOf(name)} of a binary string`),
});

provide<string>(core.String, {
  b() {
    return fromBytes(bytesOf(this));
  },
});

/** `U` makes UTF-8, if any other directive is one that writes ASCII. */
const isUnicode = (template: string) =>
  /^[\smMu\d*]*U[\smMuU\d*]*$/.test(template.replace(/#.*/g, ""));

provide<unknown[]>(core.Array, {
  pack(_, ...args) {
    const options = takeKeywords(args);
    arity(args.length, 1);
    const buffer = options?.delete(sym("buffer")) ?? null;
    if (options && !options.isEmpty()) refuse("pack with keywords other than buffer");
    if (buffer !== null && typeof buffer !== "string" && !(buffer instanceof Binary))
      throw new RubyTypeError(`buffer must be String, not ${toS(send(buffer, "class"))}`);
    const template = toText(args[0]);
    const start = { buffer: buffer === null ? null : bytesOf(buffer) };
    const packed = rb(this).pack(template, start);
    const text = isUnicode(template) && buffer === null ? decode(packed) : fromBytes(packed);
    // A string of ours does not tell whether it was binary.
    if (typeof buffer === "string" && typeof text !== "string") refuse("packing bytes onto text");
    return text;
  },
});

provide<number | bigint>(core.Integer, {
  chr(_, ...args) {
    if (args.length > 0 || this < 0 || this > 0xff)
      return sendAbove(core.Integer, this, "chr", args, null);
    return this < 0x80 ? String.fromCharCode(Number(this)) : fromBytes([Number(this)]);
  },
});

provide(core.Random, {
  bytes(_, count) {
    return fromBytes(sendAbove(core.Random, this, "bytes", [count], null) as Uint8Array);
  },
});
