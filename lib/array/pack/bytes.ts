import { checkLength } from "../../core/errors/limits";

/** The bytes that `pack` has written so far. */
export class Bytes {
  #buffer = new Uint8Array(64);
  length = 0;

  /** Cuts the bytes off at `length`, or pads them to it with `fill`. */
  resize(length: number, fill = 0): void {
    checkLength(length, "pack result too big");
    if (length > this.#buffer.length) {
      const grown = new Uint8Array(Math.max(length, this.#buffer.length * 2));
      grown.set(this.#buffer);
      this.#buffer = grown;
    }
    // The engine's `fill` and `set` cost too much for the few bytes of a number.
    for (let i = this.length; i < length; i++) this.#buffer[i] = fill;
    this.length = length;
  }

  write(bytes: ArrayLike<number>): void {
    const start = this.length;
    this.resize(start + bytes.length);
    for (let i = 0; i < bytes.length; i++) this.#buffer[start + i] = bytes[i];
  }

  toUint8Array(): Uint8Array {
    return this.#buffer.slice(0, this.length);
  }
}
