import { yieldTwo } from "../../core/blocks/blocks";
import { append, MAX_LENGTH } from "../../core/errors/limits";
import type { Fn } from "../../core/objects/kinds";
import { copyRow } from "../../core/storage/blank-array";
import { type Derive, type Forms, type Loop } from "../direct";
import { SKIP, Spill } from "../fold";
import { WithObject } from "../folds/visiting";
import { ComputingReader, cutTo, give, type Reader } from "../reader";
import { SliceWhen, type Grouper } from "../stages/groupers";

// The direct forms of the methods that only regroup or number elements. Their folds are in `visiting`.

/** Each element with a count from `offset`. */
export function numbered(offset: number): Derive {
  return (reader, whole) => {
    const read = (index: number) => {
      const element = reader.read(index);
      return element === undefined ? element : [element, index + offset];
    };
    return whole ? new ComputingReader(reader.length, read, reader.open) : undefined;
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
  return new ComputingReader(Math.max(reader.length - length + 1, 0), read, reader.open);
}

/** `each_cons(2)` for a block of two parameters, which never sees the pair as an array. */
export const EACH_NEIGHBOURS: Loop<Reader, unknown> = (reader, block, _arity, result) => {
  for (let i = 0, before, element; (element = reader.read(i)) !== undefined; i++) {
    if (i > 0) block(before, element);
    before = element;
  }
  return result;
};

/** The groups of `chunk`, `slice_when` and their kin. The stage still decides where to cut. */
export function groups(reader: Reader, stage: Grouper, block: Fn): Reader {
  const arity = block.length || 1;
  const isPairwise = stage instanceof SliceWhen;
  let at = 0;
  let before: unknown;
  let spilled: unknown;
  const read = () => {
    let group = spilled;
    spilled = undefined;
    for (let element; group === undefined && at >= 0;) {
      if ((element = reader.read(at++)) === undefined) [group, at] = [stage.flush(), -1];
      else {
        let answer: unknown = SKIP;
        if (!isPairwise) answer = give(block, element, arity, 0);
        else if (at > 1) answer = yieldTwo(block, before, element, arity);
        group = stage.accept(answer, (before = element));
      }
      if (group === SKIP) group = undefined;
    }
    if (!(group instanceof Spill)) return group;
    const several = group.source.reader!(true)!;
    spilled = several.read(1);
    return several.read(0);
  };
  return new ComputingReader(0, read, reader.open);
}

/** The elements last first. Nothing is yielded before all are read. */
export function reversed(reader: Reader): Reader {
  const all: unknown[] = [];
  const read = (index: number) => {
    if (index === 0)
      for (let element; (element = reader.read(all.length)) !== undefined;) append(all, element);
    return all.pop();
  };
  return new ComputingReader(reader.length, read, reader.open);
}
