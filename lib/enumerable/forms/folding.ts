import { yieldTwo } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { isSmall } from "../../core/numbers/integers";
import { ENTRIES, STORE } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { HashView } from "../../hash/inside";
import type { Forms } from "../direct";
import { SKIP } from "../fold";
import { addToGroup, addToTally, GroupBy, Partition, Tally, ToSet } from "../folds/collecting";
import { Inject, Sum } from "../folds/reducing";
import { links, type Operator } from "../links";
import { give } from "../reader";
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

/** The argument is the initial value. */
export const SUM: Forms<unknown> = {
  name: "sum",
  ofArray: true,
  fold: (initial, receiver) => new Sum(initial, STORE in receiver),
  loop(reader, block, arity, initial, receiver) {
    let total = isSmall(initial) ? initial : NaN;
    let summation = isSmall(initial) ? undefined : new Summation(initial, STORE in receiver);
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const value = give(block, element, arity, i);
      if (!summation && isSmall(value) && Math.abs(total) < 2 ** 52) total += value;
      else (summation ??= new Summation(total)).add(value);
    }
    return summation ? summation.result() : total + 0;
  },
};

export const PARTITION: Forms = {
  name: "partition",
  fold: () => new Partition(),
  loop(reader, block, arity) {
    const sides: unknown[][] = [[], []];
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      append(sides[truthy(give(block, element, arity, i)) ? 0 : 1], element);
    }
    return links.array(sides);
  },
};

export const GROUP_BY: Forms = {
  name: "group_by",
  fold: () => new GroupBy(),
  loop(reader, block, arity) {
    const groups = newTable<unknown, unknown[]>();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      addToGroup(groups, give(block, element, arity, i), element);
    }
    return links.hash(groups);
  },
};

/** The argument is the Hash to count into. */
export const TALLY: Forms<HashView> = {
  name: "tally",
  fold: (hash) => new Tally(hash),
  loop(reader, _block, _arity, hash) {
    const counts = hash[ENTRIES];
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++)
      addToTally(counts, element);
    return hash;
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
