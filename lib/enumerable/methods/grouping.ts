import type { RubyArray } from "../../array/ruby-array";
import type { Block, Guard } from "../../core/blocks/block-types";
import { pack } from "../../core/blocks/blocks";
import { RubyTypeError } from "../../core/errors/errors";
import { frozenError, wrongType } from "../../core/errors/failures";
import { append } from "../../core/errors/limits";
import { add } from "../../core/numbers/arithmetic";
import { isInteger } from "../../core/numbers/numeric";
import { ENTRIES } from "../../core/objects/kinds";
import { convertToHash, toHash } from "../../core/protocols/coercion";
import { newTable } from "../../core/protocols/equality";
import { truthy, type Answered, type IfUndefined } from "../../core/protocols/truth";
import type { Table } from "../../core/storage/table";
import type { Enumerator } from "../../enumerator/enumerator";
import type { HashView } from "../../hash/inside";
import type { RubyHash } from "../../hash/ruby-hash";
import { run, runOrEnumerate } from "../iteration/doors";
import { Fold, GatheringFold } from "../iteration/fold";
import { define } from "../iteration/method";
import { grow } from "../iteration/reader";
import { give, holds } from "../iteration/yielding";
import { links } from "../links";
import type { Halves, Pending } from "../types";

class Partition extends GatheringFold {
  readonly #sides: [unknown[], unknown[]] = [[], []];

  accept(answer: unknown, item: unknown): void {
    append(this.#sides[truthy(answer) ? 0 : 1], pack(item));
  }

  result(): unknown {
    return links.array(this.#sides);
  }
}

const PARTITION = define({
  name: "partition",
  answer: "judged",
  counts: true,
  fold: () => new Partition(),
  loop(reader, block, manner) {
    const accepted: unknown[] = [];
    const refused: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, manner, i)) grow(accepted, count++, element);
      else grow(refused, i - count, element);
    }
    return links.array([accepted, refused]);
  },
});

function addToGroup(groups: Table<unknown, unknown[] | null>, key: unknown, value: unknown): void {
  const slot = groups.intern(key, null);
  const group = groups.values[slot];
  if (group) append(group, value);
  else groups.values[slot] = [value];
}

class GroupBy extends GatheringFold {
  readonly #groups = newTable<unknown, unknown[] | null>();

  accept(key: unknown, item: unknown): void {
    addToGroup(this.#groups, key, pack(item));
  }

  result(): unknown {
    return links.hash(this.#groups);
  }
}

const GROUP_BY = define({
  name: "group_by",
  answer: "judged",
  counts: true,
  fold: () => new GroupBy(),
  loop(reader, block, manner) {
    const groups = newTable<unknown, unknown[] | null>();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      addToGroup(groups, give(block, element, manner, i), element);
    }
    return links.hash(groups);
  },
});

function toCounts(target: unknown): HashView {
  const hash = convertToHash(target, true) ?? target;
  const counts = toHash(hash);
  if (!(ENTRIES in (hash as object))) {
    throw new RubyTypeError("tally would count into a copy of this object: pass rb(object)");
  }
  if (counts.frozen) throw frozenError(hash);
  return hash as HashView;
}

function addToTally(counts: Table, value: unknown): void {
  const slot = counts.intern(value, 0);
  const count = counts.values[slot];
  if (!isInteger(count)) throw wrongType(count, "expected Integer");
  counts.values[slot] = add(count, 1);
}

class Tally extends Fold {
  constructor(readonly hash: HashView = links.hash(newTable())) {
    super();
  }

  accept(value: unknown): void {
    addToTally(this.hash[ENTRIES], value);
  }

  result(): unknown {
    return this.hash;
  }
}

/** The argument is a Hash to count into, if there is one. */
const TALLY = define<HashView | undefined>({
  name: "tally",
  fold: (hash) => new Tally(hash),
  loop(reader, _block, _manner, hash) {
    const counts = hash?.[ENTRIES] ?? newTable();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (hash) addToTally(counts, element);
      else (counts.values as number[])[counts.intern(element, 0)]++;
    }
    return hash ?? links.hash(counts);
  },
});

/** The methods that sort elements into groups, or count the groups. */
export abstract class Grouping<T> {
  /**
   * `partition`: the elements that the block accepts, and those that it refuses.
   * @example range(1, 5).partition((n) => n > 3) // => [[4, 5], [1, 2, 3]]
   */
  partition(): Enumerator<T, RubyArray<T[]>>;
  partition<S extends T>(block: Guard<T, S>): Halves<S[], Exclude<T, S>[]>;
  partition(block: Block<T>): RubyArray<T[]>;
  partition(block?: unknown): unknown {
    return runOrEnumerate(this, PARTITION, block);
  }

  /**
   * `group_by`: a Hash from each answer of the block to the elements that got it.
   * @example range(1, 4).groupBy((n) => n % 2) // => {1 => [1, 3], 0 => [2, 4]}
   */
  groupBy(): Enumerator<T, Pending<"groupBy", T>>;
  groupBy<K>(this: IfUndefined<K>, block: Block<T, K>): RubyHash<Answered<K>, T[]>;
  groupBy<K>(block: Block<T, K>): RubyHash<K, T[]>;
  groupBy(block?: unknown): unknown {
    return runOrEnumerate(this, GROUP_BY, block);
  }

  /**
   * `tally`: a Hash from each element to how often it occurs, counted into `counts` if given.
   * @example rb(["a", "b", "a"]).tally() // => {"a" => 2, "b" => 1}
   */
  tally(): RubyHash<T, number>;
  tally<H extends { readonly [ENTRIES]: unknown }>(counts: H): H;
  tally(target?: unknown): unknown {
    return run(this, TALLY, undefined, target === undefined ? target : toCounts(target));
  }
}
