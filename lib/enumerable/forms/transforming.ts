import { gather } from "../../core/blocks/blocks";
import { storeOf, type Fn } from "../../core/objects/kinds";
import { tryAry } from "../../core/protocols/coercion";
import { newTable } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import { cutTo } from "../../core/storage/blank-array";
import type { Store } from "../../core/storage/store";
import { bothForms, type Forms, type Loop } from "../direct";
import { Collect, CollectStage, First, FlatMap } from "../folds/collecting";
import { links } from "../links";
import { zipRow } from "../partners";
import { gatherFrom, give, grow, holds, place, roomFor, type Reader } from "../reader";
import { checkSize, unknownSize } from "../sizes";
import { Drop, DropWhile, passOn, Select, TakeWhile, Uniq } from "../stages/filters";
import { FilterMap } from "../stages/mappers";

export const MAP = bothForms({
  name: "map",
  forgets: true,
  ofArray: true,
  spreadsPairs: true,
  fold: () => new Collect(),
  loop(reader, block, arity) {
    const mapped = roomFor(reader.length);
    let i = 0;
    for (let element; (element = reader.read(i)) !== undefined; i++) {
      place(mapped, i, give(block, element, arity, i));
    }
    return links.array(cutTo(mapped, i));
  },
});

export const FLAT_MAP = bothForms({
  name: "flat_map",
  forgets: true,
  fold: () => new FlatMap(),
  loop(reader, block, arity) {
    const all: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const answer = give(block, element, arity, i);
      const list = tryAry(answer);
      if (!list) grow(all, count++, answer);
      else for (let j = 0; j < list.length; j++) grow(all, count++, list[j] ?? null);
    }
    return links.array(all);
  },
});

export const FILTER_MAP = bothForms({
  name: "filter_map",
  forgets: true,
  fold: () => new CollectStage(new FilterMap()),
  loop(reader, block, arity) {
    const kept: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const answer = give(block, element, arity, i);
      if (truthy(answer)) grow(kept, count++, answer);
    }
    return links.array(kept);
  },
});

/** Array's `select` reads the element again from its `store`, after the block. */
function keep(reader: Reader, block: Fn, arity: number, wanted: boolean, store?: Store<unknown>) {
  const kept: unknown[] = [];
  for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
    if (holds(block, element, arity, i) === wanted)
      grow(kept, count++, store ? store.at(i) : element);
  }
  return links.array(kept);
}

/** `select` and its kin. The argument is the truth of the answers that keep an element. */
export function selecting(name: string, ofArray: boolean): Forms<boolean> {
  return bothForms({
    name,
    ofArray,
    fold: (wanted) => new CollectStage(new Select(wanted)),
    loop: (reader, block, arity, wanted, receiver) =>
      keep(reader, block, arity, wanted, wanted && ofArray ? storeOf(receiver) : undefined),
  });
}

/** `to_a` and `first`. The argument is the count, which is above zero. */
export const FIRST = bothForms<number>({
  name: "first",
  fold: (count, receiver) => (checkSize(receiver, count), new First(count)),
  loop: (reader, _block, _arity, count) => links.array(gatherFrom(reader, 0, count)),
});

export const DROP = bothForms<number>({
  name: "drop",
  fold: (count) => new CollectStage(new Drop(count)),
  loop: (reader, _block, _arity, count) => links.array(gatherFrom(reader, count)),
});

export const TAKE_WHILE = bothForms({
  name: "take_while",
  size: unknownSize,
  fold: () => new CollectStage(new TakeWhile()),
  loop(reader, block, arity) {
    const kept: unknown[] = [];
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (!holds(block, element, arity, i)) break;
      grow(kept, i, element);
    }
    return links.array(kept);
  },
});

export const DROP_WHILE = bothForms({
  name: "drop_while",
  size: unknownSize,
  fold: () => new CollectStage(new DropWhile(gather)),
  loop(reader, block, arity) {
    const kept: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (count > 0 || !holds(block, element, arity, i)) grow(kept, count++, element);
    }
    return links.array(kept);
  },
});

export const UNIQ = bothForms({
  name: "uniq",
  ofArray: true,
  fold: () => new CollectStage(new Uniq(passOn)),
  loop(reader, block, arity) {
    const firsts = newTable();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      firsts.intern(give(block, element, arity, i), element);
    }
    return links.array(firsts.values);
  },
});

/** `zip` with no block, for partners that are all arrays. */
export const ZIP: Loop<Reader, unknown[][]> = (reader, _block, _arity, columns) => {
  const rows = roomFor(reader.length);
  let i = 0;
  for (let element; (element = reader.read(i)) !== undefined; i++)
    place(rows, i, zipRow(element, columns, i));
  return links.array(cutTo(rows, i));
};
