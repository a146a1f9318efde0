import type {
  ArrayView,
  Block,
  Guard,
  GuardOfWhole,
  Matching,
  NotMatching,
} from "../core/blocks/block-types";
import {
  asBlock,
  isValues,
  needBlock,
  pack,
  takeBlock,
  takeOptionalBlock,
  Values,
} from "../core/blocks/blocks";
import { add } from "../core/numbers/arithmetic";
import { isSmall } from "../core/numbers/integers";
import { isInteger, type PlainNumber } from "../core/numbers/numeric";
import { isObject, methodOf, type Fn } from "../core/objects/kinds";
import { instanceMethod } from "../core/objects/modules";
import { toLong, tryAry, type Int } from "../core/protocols/coercion";
import { matcherFor } from "../core/protocols/patterns";
import { isNil, type Truthy } from "../core/protocols/truth";
import { driverOf } from "../enumerable/iteration/driver";
import { SKIP, Spill } from "../enumerable/iteration/fold";
import type { Call } from "../enumerable/iteration/method";
import { remainingAfter } from "../enumerable/iteration/sizes";
import type { Source } from "../enumerable/iteration/source";
import { sourceOf } from "../enumerable/iteration/source-of";
import { passOn, Stage, type Staged } from "../enumerable/iteration/stage";
import { checkBlock, sinkFor } from "../enumerable/iteration/yielding";
import { links } from "../enumerable/links";
import { Grep, Select, Uniq } from "../enumerable/methods/filtering";
import { FilterMap } from "../enumerable/methods/mapping";
import { Drop, DropWhile, TakeWhile, toDropCount, toTakeCount } from "../enumerable/methods/taking";
import { partnersOf } from "../enumerable/methods/zipping";
import type { IfWrapping, Mapped, Partner, Row } from "../enumerable/types";
import { Enumerator } from "./enumerator";
import type { Lazy } from "./lazy";
import { StageOrigin, type Action, type Step } from "./lazy-pipeline";

/** What lazy `flat_map` makes of an answer `U`: it opens arrays and other Lazies. */
type Opened<U> = U extends readonly (infer E)[] | ArrayView<infer E>
  ? E
  : U extends { force(): ArrayView<infer E> }
    ? E
    : U;

// The stages that only a Lazy has. The others stand beside their eager methods.

class Mapping extends Stage {
  accept(answer: unknown): unknown {
    return answer;
  }
}

/** Passes on all that the block's answer yields, if `open` finds it a source. */
export class Expand extends Stage {
  constructor(readonly open: (answer: unknown) => Source | undefined) {
    super();
  }

  accept(answer: unknown): unknown {
    const source = this.open(answer);
    return source ? new Spill(source) : answer;
  }
}

class Take extends Stage {
  constructor(private left: number) {
    super();
    this.done = left === 0;
  }

  accept(_: unknown, item: unknown): unknown {
    this.done = --this.left <= 0;
    return item;
  }
}

/** Lazy `zip`, whose block answers the next value of each partner. */
export class Zip extends Stage {
  accept(partners: unknown, item: unknown): unknown {
    const row = [pack(item), ...(partners as unknown[])];
    // Ruby forgets to clear its "several values" flag here, so the next block sees the row spread.
    return isValues(item) ? new Values(row) : row;
  }
}

/** Lazy `with_index`. With a block, the item goes on without its index. */
class Numbering extends Stage {
  constructor(
    private index: unknown,
    readonly hasBlock: boolean,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.hasBlock ? new Values([pack(item), this.index]) : SKIP;
  }

  accept(_: unknown, item: unknown): unknown {
    const { index } = this;
    this.index = add(isInteger(index) ? index : toLong(index), 1);
    return this.hasBlock ? pack(item) : new Values([pack(item), index]);
  }
}

/** Adds a stage. `direct` is its direct form, if it has one. */
function extend(receiver: unknown, call: Call, start: () => Staged, direct?: Step): unknown {
  call.lazy = true;
  const driver = driverOf(receiver);
  return driver
    ? driver.stage(call, start)
    : links.lazyOf(new StageOrigin(receiver, call, start, direct));
}

/** Adds a stage that has a block, or else answers for each item with the item. */
function addStage(
  receiver: unknown,
  call: Call,
  block: Fn | undefined,
  start: () => Stage,
  direct?: Step,
): unknown {
  if (block) checkBlock(receiver, call, block);
  return extend(receiver, call, () => ({ stage: start(), block: sinkFor(block) }), direct);
}

const step = (action: Action, block?: Fn, count = 0, columns?: unknown[][]): Step => ({
  action,
  block,
  count,
  columns,
});

/** Adds a stage that cannot do without a block. */
function addBlockStage(
  receiver: unknown,
  call: Call,
  block: unknown,
  start: () => Stage,
  action?: Action,
): unknown {
  const given =
    asBlock(block) ?? needBlock(block, `tried to call lazy ${call.name} without a block`);
  return addStage(receiver, call, given, start, action && step(action, given));
}

const judged = (name: string): Call => ({ name, answer: "judged" });

const sameSize = (size: PlainNumber) => size;

function addGrep(
  receiver: unknown,
  name: string,
  wanted: boolean,
  pattern: unknown,
  mapping: unknown,
): unknown {
  const given = asBlock(mapping);
  const matches = matcherFor(pattern);
  const start = () => new Grep(matches, wanted, given !== undefined, pack);
  const direct = given ? undefined : step(wanted ? "select" : "reject", matches);
  return addStage(receiver, { name, args: [pattern] }, given, start, direct);
}

export function openNested(answer: unknown): Source | undefined {
  if (methodOf(answer, "force") && methodOf(answer, "each")) return sourceOf(answer);
  const elements = tryAry(answer);
  return elements && sourceOf(elements);
}

/** The methods that add a stage to a Lazy, and do nothing until values are asked for. */
export abstract class LazyStages<T, V> {
  /**
   * `map`, lazily.
   * @example range(1, null).lazy().map((n) => n * n).first(3) // => [1, 4, 9]
   */
  map<U, C extends V = V>(this: IfWrapping<U>, rb: Block<T, U, V>): Lazy<Mapped<U, C>>;
  map<U>(block: Block<T, U, V>): Lazy<U>;
  map(block: unknown): unknown {
    return addBlockStage(
      this,
      { name: "map", resize: sameSize },
      block,
      () => new Mapping(),
      "map",
    );
  }

  /** `collect`: another name for {@link map}. */
  declare collect: this["map"];

  /**
   * `flat_map`, lazily. It opens an answer that is an array or another Lazy.
   * @example range(1, null).lazy().flatMap((n) => [n, -n]).first(3) // => [1, -1, 2]
   */
  flatMap<U>(block: Block<T, U, V>): Lazy<Opened<U>>;
  flatMap(block: unknown): unknown {
    return addBlockStage(this, { name: "flat_map" }, block, () => new Expand(openNested));
  }

  /** `collect_concat`: another name for {@link flatMap}. */
  declare collectConcat: this["flatMap"];

  /**
   * `select`, lazily.
   * @example range(1, null).lazy().select((n) => n % 7 === 0).first(2) // => [7, 14]
   */
  select<S extends T>(block: Guard<T, S>): Lazy<S>;
  select(block: Block<T>): Lazy<T, V>;
  select(block: unknown): unknown {
    return addBlockStage(this, judged("select"), block, () => new Select(true, pack), "select");
  }

  /** `filter`: another name for {@link select}. */
  declare filter: this["select"];
  /** `find_all`: another name for {@link select}. */
  declare findAll: this["select"];

  /**
   * `reject`, lazily.
   * @example range(1, null).lazy().reject((n) => n % 2 === 0).first(2) // => [1, 3]
   */
  reject<S extends T>(block: Guard<T, S>): Lazy<Exclude<T, S>>;
  reject(block: Block<T>): Lazy<T, V>;
  reject(block: unknown): unknown {
    return addBlockStage(this, judged("reject"), block, () => new Select(false, pack), "reject");
  }

  /**
   * `filter_map`, lazily.
   * @example range(1, null).lazy().filterMap((n) => n > 2 && -n).first(2) // => [-3, -4]
   */
  filterMap<U>(block: Block<T, U, V>): Lazy<Truthy<U>>;
  filterMap(block: unknown): unknown {
    return addBlockStage(this, judged("filter_map"), block, () => new FilterMap(), "filter_map");
  }

  /**
   * `grep`, lazily.
   * @example range("a", null).lazy().grep(/^b./).first(2) // => ["ba", "bb"]
   */
  grep<S extends T>(pattern: (value: T) => value is S): Lazy<S>;
  grep<P>(pattern: P | ((value: T) => unknown)): Lazy<Matching<T, P>>;
  grep<P, U>(pattern: P | ((value: T) => unknown), block: Block<Matching<T, P>, U>): Lazy<U>;
  grep(pattern: unknown, block?: unknown): unknown {
    return addGrep(this, "grep", true, pattern, block);
  }

  /**
   * `grep_v`, lazily.
   * @example range(1, null).lazy().grepV(range(2, 8)).first(2) // => [1, 9]
   */
  grepV<S extends T>(pattern: (value: T) => value is S): Lazy<Exclude<T, S>>;
  grepV<P>(pattern: P | ((value: T) => unknown)): Lazy<NotMatching<T, P>>;
  grepV<P, U>(pattern: P | ((value: T) => unknown), block: Block<NotMatching<T, P>, U>): Lazy<U>;
  grepV(pattern: unknown, block?: unknown): unknown {
    return addGrep(this, "grep_v", false, pattern, block);
  }

  /**
   * `compact`, lazily.
   * @example rb([null, 1]).cycle().lazy().compact().first(2) // => [1, 1]
   */
  compact(): Lazy<NonNullable<T>, NonNullable<V>>;
  compact(): unknown {
    return addStage(
      this,
      { name: "compact" },
      undefined,
      () => new Grep(isNil, false, false, pack),
      step("reject", isNil),
    );
  }

  /**
   * `uniq`, lazily.
   * @example range(1, null).lazy().uniq((n) => n >> 1).first(3) // => [1, 2, 4]
   */
  uniq(block?: Block<T>): Lazy<T, V>;
  uniq(block?: unknown): unknown {
    const given = asBlock(block);
    return addStage(this, judged("uniq"), given, () => new Uniq(pack), step("uniq", given));
  }

  /**
   * `take`, lazily. It reads no element beyond the last that it passes on.
   * @example range(1, null).lazy().take(2).force() // => [1, 2]
   */
  take(count: Int): Lazy<T, V>;
  take(count: unknown): unknown {
    const wanted = toTakeCount(count);
    const resize = (total: PlainNumber) => (total < wanted ? total : wanted);
    const call = { name: "take", args: [wanted], resize };
    return addStage(this, call, undefined, () => new Take(wanted), step("take", undefined, wanted));
  }

  /**
   * `take_while`, lazily.
   * @example range(1, null).lazy().takeWhile((n) => n < 3).force() // => [1, 2]
   */
  takeWhile<S extends T>(block: GuardOfWhole<T, V, S>): Lazy<S>;
  takeWhile(block: Block<T, unknown, V>): Lazy<T, V>;
  takeWhile(block: unknown): unknown {
    return addBlockStage(this, judged("take_while"), block, () => new TakeWhile(), "take_while");
  }

  /**
   * `drop`, lazily.
   * @example range(1, null).lazy().drop(2).first() // => 3
   */
  drop(count: Int): Lazy<T, V>;
  drop(count: unknown): unknown {
    const unwanted = toDropCount(count);
    const resize = (total: PlainNumber) => remainingAfter(total, unwanted);
    const call = { name: "drop", args: [count], resize };
    // Ruby converts the count again for each pass.
    const direct = isObject(count) ? undefined : step("drop", undefined, unwanted);
    return addStage(this, call, undefined, () => new Drop(toDropCount(count)), direct);
  }

  /**
   * `drop_while`, lazily.
   * @example range(1, null).lazy().dropWhile((n) => n < 5).first() // => 5
   */
  dropWhile(block: Block<T, unknown, V>): Lazy<T, V>;
  dropWhile(block: unknown): unknown {
    return addBlockStage(
      this,
      judged("drop_while"),
      block,
      () => new DropWhile(passOn),
      "drop_while",
    );
  }

  /**
   * `zip`, lazily. With a block it runs at once.
   * @example range(1, null).lazy().zip(range("a", null)).first(2) // => [[1, "a"], [2, "b"]]
   */
  zip<O extends Partner[]>(...others: O): Lazy<Row<T, O>>;
  zip<O extends Partner[]>(...args: [...others: O, block: Block<Row<T, O>>]): null;
  zip(...others: unknown[]): unknown {
    const block = takeBlock(others);
    if (block) return instanceMethod(Enumerator, "zip").call(this, ...others, block);
    const partners = partnersOf(others);
    const direct = others.every(Array.isArray)
      ? step("zip", undefined, 0, others as unknown[][])
      : undefined;
    const start = () => ({ stage: new Zip(), block: partners() });
    return extend(this, { name: "zip", args: others, resize: sameSize }, start, direct);
  }

  /**
   * `with_index`, lazily: each element with a count. A block gets both, and the element goes on.
   * @example range("a", null).lazy().withIndex(1).first(2) // => [["a", 1], ["b", 2]]
   */
  withIndex(block: (element: T, index: number) => unknown): Lazy<T>;
  withIndex(offset?: Int | null): Lazy<[T, number], T>;
  withIndex(offset: Int | null, block: (element: T, index: number) => unknown): Lazy<T>;
  withIndex(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    const offset = args[0] ?? 0;
    const start = () => new Numbering(offset, !!block);
    const direct = !block && isSmall(offset) ? step("with_index", undefined, offset) : undefined;
    return addStage(
      this,
      { name: "with_index", args: [offset], resize: sameSize },
      block,
      start,
      direct,
    );
  }
}
