import { yieldTwo } from "../../core/blocks/blocks";
import { isSmall } from "../../core/numbers/integers";
import { ENTRIES, STORE } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { Store } from "../../core/storage/store";
import type { Table } from "../../core/storage/table";
import type { HashView } from "../../hash/inside";
import { bothForms } from "../direct";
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
import { lostIn, Summation } from "../summation";

/** The argument is the initial value, or SKIP. */
export const INJECT = bothForms<unknown>({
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
});

/** The argument is the initial value. */
export const SUM = bothForms<unknown>({
  name: "sum",
  forgets: true,
  ofArray: true,
  fold: (initial, receiver) => new Sum(initial, STORE in receiver),
  loop(reader, block, arity, initial, receiver) {
    const isPlain = Number.isSafeInteger(initial);
    let total = isPlain ? (initial as number) : 0;
    let lost = 0;
    let hasFloat = false;
    let i = 0;
    let value: unknown;
    // Small Integers with no block are twice as quick to add where nothing is called.
    const items =
      initial === 0 && arity === NO_CALL && reader instanceof Store ? reader.elements : [];
    let small = 0;
    for (const end = Math.min(items.length, 2 ** 21); i < end; i++) {
      const element: unknown = items[i];
      if (!isSmall(element)) break;
      small += element;
    }
    total += small;
    // Plain numbers are added here, for as long as a sum of Integers is sure to be exact.
    for (let element; isPlain; total += value) {
      if ((element = reader.read(i)) === undefined) return total + lost;
      value = give(block, element, arity, i++);
      if (typeof value !== "number" || !(Math.abs(total + value) < 2 ** 53)) break;
      if ((hasFloat ||= !Number.isInteger(value))) lost += lostIn(total + value, total, value);
    }
    const summation = new Summation(isPlain ? total : initial, STORE in receiver);
    if (hasFloat) summation.resume(total, lost);
    if (isPlain) summation.add(value);
    for (let element; (element = reader.read(i)) !== undefined; i++)
      summation.add(give(block, element, arity, i));
    return summation.result();
  },
});

export const PARTITION = bothForms({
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
});

/** From this many elements on, it pays to remember the slots of strings that recur. */
const MANY = 64;

type Slots = Record<string, number> | undefined;

const slotsFor = ({ length }: Reader) => (length > MANY ? Object.create(null) : undefined) as Slots;

/** The engine finds a string among an object's properties faster than any table can. */
function slotOf<V>(table: Table<unknown, V>, known: Slots, key: unknown, initial: V): number {
  if (typeof key !== "string" || !known || table.size > 4096) return table.intern(key, initial);
  return (known[key] ??= table.intern(key, initial));
}

export const GROUP_BY = bothForms({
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
});

/** The argument is a Hash to count into, if there is one. */
export const TALLY = bothForms<HashView | undefined>({
  name: "tally",
  fold: (hash) => new Tally(hash ?? links.hash(newTable())),
  loop(reader, _block, _arity, hash) {
    const counts = hash?.[ENTRIES] ?? newTable();
    const known = hash ? undefined : slotsFor(reader);
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (hash) addToTally(counts, element);
      else (counts.values as number[])[slotOf(counts, known, element, 0)]++;
    }
    return hash ?? links.hash(counts);
  },
});

/** The argument says whether an error names the element's index, as Array's do. */
export const TO_H = bothForms<boolean>({
  name: "to_h",
  forgets: true,
  fold: () => new ToHash(),
  loop(reader, block, arity, isNumbered) {
    const entries = newTable();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const pair = toPair(give(block, element, arity, i), isNumbered ? i : undefined);
      entries.set(pair[0], pair[1]);
    }
    return links.hash(entries);
  },
});

export const TO_SET = bothForms({
  name: "to_set",
  forgets: true,
  ofArray: true,
  fold: () => new ToSet(),
  loop(reader, block, arity) {
    const members = newTable<unknown, null>();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      members.intern(give(block, element, arity, i), null);
    }
    return links.set(members);
  },
});
