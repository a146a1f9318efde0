import { yieldTwo } from "../../core/blocks/blocks";
import { MAX_LENGTH } from "../../core/errors/limits";
import { blankArray } from "../../core/storage/blank-array";
import type { Derive, Forms } from "../direct";
import { WithObject } from "../folds/visiting";
import { ComputingReader, cutTo, place, type Reader } from "../reader";

// The direct forms of the methods that only regroup or number elements. Their folds are in `visiting`.

/** Each element with a count from `offset`. */
export function numbered(offset: number): Derive {
  return (reader, whole) => {
    const read = (index: number) => {
      const element = reader.read(index);
      return element === undefined ? element : [element, index + offset];
    };
    return whole ? new ComputingReader(reader.length, read, reader.table) : undefined;
  };
}

/** The argument is the memo. */
export const EACH_WITH_OBJECT: Forms<unknown> = {
  name: "each_with_object",
  fold: (memo) => new WithObject(memo),
  loop(reader, block, arity, memo) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
      yieldTwo(block, element, memo, arity);
    return memo;
  },
};

/** A Hash takes new keys again before its last slice is yielded, which a reader would not let it. */
export function slices(reader: Reader, length: number): Reader | undefined {
  if (reader.table || length > MAX_LENGTH) return undefined;
  let at = 0;
  return new ComputingReader(Math.ceil(reader.length / length), () => {
    if (at < 0) return undefined;
    const slice = length > 64 ? [] : blankArray(length);
    for (let i = 0; i < length; i++) {
      const element = reader.read(at++);
      if (element === undefined) return ((at = -1), i > 0 ? cutTo(slice, i) : undefined);
      slice[i] = element;
    }
    return slice;
  });
}

export function windows(reader: Reader, length: number): Reader {
  const window: unknown[] = [];
  let at = 0;
  const read = () => {
    for (let element; (element = reader.read(at)) !== undefined;) {
      place(window, at++ % length, element);
      if (at < length) continue;
      if (length === 2) return [window[at & 1], element];
      const copy = blankArray(length);
      for (let i = 0; i < length; i++) copy[i] = window[(at + i) % length];
      return copy;
    }
    return undefined;
  };
  return new ComputingReader(Math.max(reader.length - length + 1, 0), read, reader.table);
}
