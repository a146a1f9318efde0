import type { Block } from "../../core/blocks/block-types";
import { pack } from "../../core/blocks/blocks";
import { ArgumentError } from "../../core/errors/errors";
import { append, MAX_LENGTH } from "../../core/errors/limits";
import { add, divide } from "../../core/numbers/arithmetic";
import { isInteger } from "../../core/numbers/numeric";
import { toLong, type Int } from "../../core/protocols/coercion";
import { copyRow, cutTo } from "../../core/storage/blank-array";
import type { Enumerator } from "../../enumerator/enumerator";
import { runOrEnumerate } from "../iteration/doors";
import { SKIP } from "../iteration/fold";
import { define } from "../iteration/method";
import { ComputingReader, type Reader } from "../iteration/reader";
import { remainingAfter, sizeOf } from "../iteration/sizes";
import type { Walk } from "../iteration/source";
import { EchoingVisit } from "./iterating";

export function toGroupLength(length: unknown, message: string): number {
  const count = toLong(length);
  if (count <= 0) throw new ArgumentError(message);
  return count;
}

/** A group's length, and what was `given` for it, which Ruby converts again for each pass. */
interface Length {
  count: number;
  given: unknown;
}

function toLength(length: unknown, block: unknown, message: string): Length {
  const count = toGroupLength(length, message);
  return { count, given: block ? count : length };
}

/** Ruby takes the receiver's word for its size: no slice is longer, and no longer window is sought. */
function statedSize(receiver: unknown): number {
  const size = sizeOf(receiver);
  return isInteger(size) && size >= 0 ? Number(size) : Infinity;
}

class EachSlice extends EchoingVisit {
  #slice: unknown[] = [];

  constructor(
    outcome: unknown,
    readonly length: number,
  ) {
    super(outcome);
  }

  override offer(item: unknown): unknown {
    const slice = this.#slice;
    append(slice, pack(item));
    return slice.length === this.length ? slice : SKIP;
  }

  /** As in Ruby, a slice whose block raised is still pending if the source rescues the error. */
  override accept(answer: unknown): unknown {
    if (answer !== SKIP) this.#slice = [];
    return super.accept(answer);
  }

  override *rest(): Walk<void> {
    if (this.#slice.length > 0) yield this.#slice;
  }
}

/** An array that starts with `first`, with room for the rest if they are few. A literal is quickest. */
function sliceFrom(first: unknown, length: number): unknown[] {
  if (length === 2) return [first, null];
  if (length === 3) return [first, null, null];
  return length === 4 ? [first, null, null, null] : [first];
}

function slices(reader: Reader, length: number): Reader | undefined {
  if (length > MAX_LENGTH) return undefined;
  let at = 0;
  const read = () => {
    const start = at;
    if (start < 0) return undefined;
    const first = reader.read(start);
    if (first === undefined) return first;
    const slice = sliceFrom(first, length);
    at += length;
    for (let i = 1; i < length; i++) {
      const element = reader.read(start + i);
      if (element === undefined) return ((at = -1), cutTo(slice, i));
      slice[i] = element;
    }
    return slice;
  };
  return new ComputingReader(Math.ceil(reader.length / length), read, reader.open);
}

const fitted = ({ given }: Length, receiver: object) =>
  Math.min(toLong(given), statedSize(receiver)) || Infinity;

const EACH_SLICE = define<Length>({
  name: "each_slice",
  answer: "echoed",
  returns: "receiver",
  resize: (size, { count }) => (size === Infinity ? size : divide(add(size, count - 1), count)),
  fold: (length, receiver) => new EachSlice(receiver, fitted(length, receiver)),
  derive: (reader, length, receiver) => slices(reader, fitted(length, receiver)),
});

class EachCons extends EchoingVisit {
  readonly #window: unknown[] = [];

  constructor(
    outcome: unknown,
    readonly length: number,
    tooShort = false,
  ) {
    super(outcome);
    this.done = tooShort;
  }

  override offer(item: unknown): unknown {
    const window = this.#window;
    if (window.length === this.length) window.shift();
    append(window, pack(item));
    return window.length < this.length ? SKIP : window.slice();
  }
}

/** Reads each window of `length` by sliding one array along, and copying it. */
function slidingThrough(reader: Reader, length: number): () => unknown {
  const window: unknown[] = [];
  let at = 0;
  return () => {
    for (let element; (element = reader.read(at)) !== undefined;) {
      if (at++ < length) window.push(element);
      else {
        for (let i = 1; i < length; i++) window[i - 1] = window[i];
        window[length - 1] = element;
      }
      if (at >= length) return copyRow(window);
    }
    return undefined;
  };
}

/** Pairs, the usual windows, need no array to slide. */
function pairingUp(reader: Reader): (index: number) => unknown {
  let last: unknown;
  return (index) => {
    const first = index === 0 ? reader.read(0) : last;
    return first === undefined || (last = reader.read(index + 1)) === undefined
      ? undefined
      : [first, last];
  };
}

const isShort = ({ given }: Length, receiver: object) => statedSize(receiver) < toLong(given);

const EACH_CONS = define<Length>({
  name: "each_cons",
  answer: "echoed",
  returns: "receiver",
  resize: (size, { count }) => remainingAfter(size, count - 1),
  fold: (length, receiver) => new EachCons(receiver, length.count, isShort(length, receiver)),
  derive(reader, length, receiver) {
    if (isShort(length, receiver)) return undefined;
    const { count } = length;
    const read = count === 2 ? pairingUp(reader) : slidingThrough(reader, count);
    return new ComputingReader(Math.max(reader.length - count + 1, 0), read, reader.open);
  },
  // A block of two parameters never sees a pair as an array, so none is made for it.
  loopsIf: ({ count }, block) => count === 2 && block!.length === 2,
  loop(reader, block, _manner, length, receiver) {
    if (isShort(length, receiver)) return receiver;
    for (let i = 0, before, element; (element = reader.read(i)) !== undefined; i++) {
      if (i > 0) block(before, element);
      before = element;
    }
    return receiver;
  },
});

/** The methods that put neighbouring elements in groups of one length. */
export abstract class Slicing<T> {
  /**
   * `each_slice`: gives the block the elements `length` at a time.
   * @throws ArgumentError if `length` is not positive.
   * @example range(1, 5).eachSlice(2).toA() // => [[1, 2], [3, 4], [5]]
   */
  eachSlice(length: Int): Enumerator<T[], this>;
  eachSlice(length: Int, block: Block<T[]>): this;
  eachSlice(length: unknown, block?: unknown): unknown {
    const argument = toLength(length, block, "invalid slice size");
    return runOrEnumerate(this, EACH_SLICE, block, argument, [length]);
  }

  /**
   * `each_cons`: gives the block every run of `length` consecutive elements.
   * @throws ArgumentError if `length` is not positive.
   * @example rb([1, 4, 9]).eachCons(2).map((a, b) => b - a) // => [3, 5]
   */
  eachCons(length: Int): Enumerator<T[], this>;
  eachCons(length: Int, block: Block<T[]>): this;
  eachCons(length: unknown, block?: unknown): unknown {
    const argument = toLength(length, block, "invalid size");
    return runOrEnumerate(this, EACH_CONS, block, argument, [length]);
  }
}
