import { yieldTwo } from "../../core/blocks/blocks";
import { isSmall } from "../../core/numbers/integers";
import { ENTRIES, STORE } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { Store } from "../../core/storage/store";
import type { Table } from "../../core/storage/table";
import type { HashView } from "../../hash/inside";
import type { Forms } from "../direct";
import { SKIP } from "../fold";
import {
  addToGroup,
  addToTally,
  GroupBy,
  Partition,
  Tally,
  ToHash,
  toPair,
  ToSet,
} from "../folds/collecting";
import { Inject, Sum } from "../folds/reducing";
import { links, type Operator } from "../links";
import { give, grow, holds, NO_CALL, type Reader } from "../reader";
import { Summation } from "../summation";

/** The argument is the initial value, or SKIP. */
export const INJECT: Forms<unknown> = {
  name: "inject",
  fold: (initial) => new Inject(initial),
  loop(reader, block, arity, initial) {
    let memo = initial === SKIP ? reader.read(0) : initial;
    if (memo === undefined) return null;
    // An operator's name is resolved once, for as long as the memo is an Integer.
    const { onIntegers } = block as Operator;
    for (let i = Number(initial === SKIP), element; (element = reader.read(i)) !== undefined; i++) {
      memo =
        onIntegers && Number.isInteger(memo)
          ? onIntegers(memo, element)
          : yieldTwo(block, memo, element, arity);
    }
    return memo;
  },
};

/** So many small Integers have a sum that a `number` holds exactly. */
const EXACT = 2 ** 21;

/** The argument is the initial value. */
export const SUM: Forms<unknown> = {
  name: "sum",
  ofArray: true,
  fold: (initial, receiver) => new Sum(initial, STORE in receiver),
  loop(reader, block, arity, initial, receiver) {
    let total = initial;
    let i = 0;
    let value: unknown;
    // Small Integers are added here, for as long as that is sure to be exact.
    if (isSmall(initial)) {
      let small = initial;
      // A loop that calls nothing is twice as quick.
      const items = arity === NO_CALL && reader instanceof Store ? reader.elements : [];
      for (const end = Math.min(items.length, EXACT); i < end; i++) {
        const element: unknown = items[i];
        if (!isSmall(element)) break;
        small += element;
      }
      for (let element; (element = reader.read(i)) !== undefined;) {
        value = give(block, element, arity, i++);
        if (!isSmall(value) || i > EXACT) break;
        small += value;
        value = undefined;
      }
      if (value === undefined) return small + 0;
      total = small;
    }
    const summation = new Summation(total, STORE in receiver);
    if (value !== undefined) summation.add(value);
    for (let element; (element = reader.read(i)) !== undefined; i++)
      summation.add(give(block, element, arity, i));
    return summation.result();
  },
};

export const PARTITION: Forms = {
  name: "partition",
  fold: () => new Partition(),
  loop(reader, block, arity) {
    const accepted: unknown[] = [];
    const refused: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, arity, i)) grow(accepted, count++, element);
      else grow(refused, i - count, element);
    }
    return links.array([accepted, refused]);
  },
};

/** From this many elements on, it pays to remember the slots of strings that recur. */
const MANY = 64;

type Slots = Record<string, number> | undefined;

const slotsFor = ({ length }: Reader) => (length > MANY ? Object.create(null) : undefined) as Slots;

/** The engine finds a string among an object's properties faster than any table can. */
function slotOf<V>(table: Table<unknown, V>, known: Slots, key: unknown, initial: V): number {
  if (typeof key !== "string" || !known || table.size > 4096) return table.intern(key, initial);
  return (known[key] ??= table.intern(key, initial));
}

export const GROUP_BY: Forms = {
  name: "group_by",
  fold: () => new GroupBy(),
  loop(reader, block, arity) {
    const groups = newTable<unknown, unknown[] | null>();
    const known = slotsFor(reader);
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      addToGroup(groups, slotOf(groups, known, give(block, element, arity, i), null), element);
    }
    return links.hash(groups);
  },
};

/** The argument is a Hash to count into, if there is one. */
export const TALLY: Forms<HashView | undefined> = {
  name: "tally",
  fold: (hash) => new Tally(hash ?? links.hash(newTable())),
  loop(reader, _block, _arity, hash) {
    const counts = newTable<unknown, number>();
    const known = slotsFor(reader);
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (hash) addToTally(hash[ENTRIES], element);
      else counts.values[slotOf(counts, known, element, 0)]++;
    }
    return hash ?? links.hash(counts);
  },
};

/** The argument says whether an error names the element's index, as Array's do. */
export const TO_H: Forms<boolean> = {
  name: "to_h",
  fold: () => new ToHash(),
  loop(reader, block, arity, isNumbered) {
    const entries = newTable();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const pair = toPair(give(block, element, arity, i), isNumbered ? i : undefined);
      entries.set(pair[0], pair[1]);
    }
    return links.hash(entries);
  },
};

export const TO_SET: Forms = {
  name: "to_set",
  ofArray: true,
  fold: () => new ToSet(),
  loop(reader, block, arity) {
    const members = newTable<unknown, null>();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      members.intern(give(block, element, arity, i), null);
    }
    return links.set(members);
  },
};
