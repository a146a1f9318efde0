import { yieldTwo } from "../../core/blocks/blocks";
import { append, MAX_LENGTH } from "../../core/errors/limits";
import type { Fn } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import { copyRow, cutTo } from "../../core/storage/blank-array";
import { Store } from "../../core/storage/store";
import { bothForms, eachLoop, type Derive, type Loop } from "../direct";
import { Cycle, WithObject } from "../folds/visiting";
import { ComputingReader, gatherFrom, give, grow, holds, type Reader } from "../reader";
import { ALONE, toChunkKey, type Cut } from "../stages/groupers";

// The direct forms of the methods that only regroup or number elements. Their folds are in `visiting`.

/** Each element with a count from `offset`. */
export function numbered(offset: number): Derive {
  return (reader, whole) => {
    const read = (index: number) => {
      const element = reader.read(index);
      return element === undefined ? element : [element, index + offset];
    };
    if (!whole) return undefined;
    const pairs = new ComputingReader(reader.length, read, reader.open);
    if (offset >= 0) pairs.counted = [reader, offset];
    return pairs;
  };
}

/** The argument is the memo. */
export const EACH_WITH_OBJECT = bothForms<unknown>({
  name: "each_with_object",
  fold: (memo) => new WithObject(memo),
  loop(reader, block, arity, memo) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
      yieldTwo(block, element, memo, arity);
    return memo;
  },
});

/** An array that starts with `first`, with room for the rest if they are few. A literal is quickest. */
function sliceFrom(first: unknown, length: number): unknown[] {
  if (length === 2) return [first, null];
  if (length === 3) return [first, null, null];
  return length === 4 ? [first, null, null, null] : [first];
}

export function slices(reader: Reader, length: number): Reader | undefined {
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

export function windows(reader: Reader, length: number): Reader {
  const window: unknown[] = [];
  let at = 0;
  const read = () => {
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
  // Pairs, the usual windows, need no array to slide.
  let last: unknown;
  const readPair = (index: number) => {
    const first = index === 0 ? reader.read(0) : last;
    return first === undefined || (last = reader.read(index + 1)) === undefined
      ? undefined
      : [first, last];
  };
  return new ComputingReader(
    Math.max(reader.length - length + 1, 0),
    length === 2 ? readPair : read,
    reader.open,
  );
}

/** `each_cons(2)` for a block of two parameters, which never sees the pair as an array. */
export const EACH_NEIGHBOURS: Loop<Reader, unknown> = (reader, block, _arity, result) => {
  for (let i = 0, before, element; (element = reader.read(i)) !== undefined; i++) {
    if (i > 0) block(before, element);
    before = element;
  }
  return result;
};

/** The groups of `slice_when` and its kin. */
export function runs(reader: Reader, block: Fn, cut: Cut): Reader {
  const arity = block.length || 1;
  let position = 0;
  let begun: unknown[] | undefined;
  const read = () => {
    let run = begun;
    let at = position;
    begun = undefined;
    position = -1;
    for (let element, length = 1; at >= 0 && (element = reader.read(at++)) !== undefined;) {
      const cuts =
        typeof cut === "string"
          ? holds(block, element, arity, 0)
          : run && truthy(yieldTwo(block, run[length - 1], element, arity)) === cut;
      if (!run) run = [element];
      else if (cuts && cut !== "after") begun = [element];
      else grow(run, length++, element);
      if (begun || (cuts && cut === "after")) return ((position = at), run);
    }
    return run;
  };
  return new ComputingReader(0, read, reader.open);
}

export function chunks(reader: Reader, block: Fn): Reader {
  const arity = block.length || 1;
  let at = 0;
  let begun: [key: unknown, elements: unknown[]] | undefined;
  const read = () => {
    let chunk = begun;
    begun = undefined;
    while (at >= 0 && chunk?.[0] !== ALONE) {
      const element = reader.read(at++);
      if (element === undefined) at = -1;
      const key = at < 0 ? null : toChunkKey(give(block, element, arity, 0));
      if (chunk && key !== null && key !== ALONE && sameOrEquals(chunk[0], key)) {
        append(chunk[1], element);
        continue;
      }
      if (key !== null) begun = [key, [element]];
      if (chunk) break;
      [chunk, begun] = [begun, undefined];
    }
    return chunk;
  };
  return new ComputingReader(0, read, reader.open);
}

/** The elements last first. Nothing is yielded before all are read. */
export function reversed(reader: Reader): Reader {
  let all: unknown[] | undefined;
  return new ComputingReader(reader.length, () => (all ??= gatherFrom(reader)).pop(), reader.open);
}

/** The argument is the number of rounds, which is above zero. */
export const CYCLE = bothForms<number>({
  name: "cycle",
  fold: (times) => new Cycle(times),
  loop(reader, block, arity, times) {
    const seen: unknown[] = [];
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      grow(seen, i, element);
      give(block, element, arity, i);
    }
    return repeat(new Store(seen, false), block, arity, times - 1);
  },
});

/** Gives the block an array's elements so many times over, or until there are none. */
export function repeat(store: Store<unknown>, block: Fn, arity: number, times: number): null {
  while (times-- > 0 && store.length > 0) eachLoop(store, block, arity, null);
  return null;
}
