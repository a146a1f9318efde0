import type { RubyArray } from "../../array/ruby-array";
import type { Block, Guard, Matching, NotMatching } from "../../core/blocks/block-types";
import { asBlock, gather, pack } from "../../core/blocks/blocks";
import { storeOf } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { matcherFor, type Matcher } from "../../core/protocols/patterns";
import { isNil, truthy } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { run, runOrEnumerate } from "../iteration/doors";
import { SKIP } from "../iteration/fold";
import { define, withTest, type Method } from "../iteration/method";
import { grow } from "../iteration/reader";
import { CollectStage, passOn, Stage, type Handover } from "../iteration/stage";
import { give, holds } from "../iteration/yielding";
import { links } from "../links";

/** `select`, or `reject` if `wanted` is false. */
export class Select extends Stage {
  constructor(
    readonly wanted: boolean,
    override readonly offer: Handover = gather,
  ) {
    super();
  }

  accept(answer: unknown, item: unknown): unknown {
    return truthy(answer) === this.wanted ? item : SKIP;
  }
}

/** `select` and its kin. The argument is the truth of the answers that keep an element. */
function selecting(name: string, ofArray: boolean): Method<boolean> {
  return define<boolean>({
    name,
    answer: "judged",
    ofArray,
    counts: true,
    fold: (wanted) => new CollectStage(new Select(wanted)),
    loop(reader, block, manner, wanted, receiver) {
      // Array's `select` reads the element again, after the block.
      const store = wanted && ofArray ? storeOf(receiver) : undefined;
      const kept: unknown[] = [];
      for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
        if (holds(block, element, manner, i) === wanted)
          grow(kept, count++, store ? store.at(i) : element);
      }
      return links.array(kept);
    },
  });
}

const SELECT = selecting("select", true);
const REJECT = selecting("reject", true);
const FIND_ALL = selecting("find_all", false);
const COMPACT = withTest(REJECT);
const GREP = withTest(FIND_ALL);

/** `grep`, or `grep_v` if `wanted` is false. */
export class Grep extends Stage {
  constructor(
    readonly matches: Matcher,
    readonly wanted: boolean,
    readonly hasBlock: boolean,
    readonly handover: Handover = gather,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.matches(pack(item)) === this.wanted ? this.handover(item) : SKIP;
  }

  accept(answer: unknown, item: unknown): unknown {
    return answer === SKIP || this.hasBlock ? answer : item;
  }
}

/** `grep` with a block. The argument is its stage, which keeps no state. */
const GREP_AND_MAP = define<Grep>({ name: "grep", fold: (stage) => new CollectStage(stage) });

function grep(receiver: object, pattern: unknown, wanted: boolean, block: unknown): unknown {
  const given = asBlock(block);
  const matches = matcherFor(pattern);
  if (!given) return run(receiver, GREP, matches, wanted);
  return run(receiver, GREP_AND_MAP, given, new Grep(matches, wanted, true));
}

export class Uniq extends Stage {
  readonly #seen = newTable();

  constructor(override readonly offer: Handover) {
    super();
  }

  accept(key: unknown, item: unknown): unknown {
    return this.#seen.add(key) ? item : SKIP;
  }
}

export const UNIQ = define({
  name: "uniq",
  answer: "judged",
  ofArray: true,
  fold: () => new CollectStage(new Uniq(passOn)),
  loop(reader, block, manner) {
    const firsts = newTable();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      firsts.intern(give(block, element, manner, i), element);
    }
    return links.array(firsts.values);
  },
});

/** Stands apart from {@link Filtering} because these make an Array here, but a Hash in a Hash. */
export abstract class Selecting<T> {
  /**
   * `select`: the elements that the block accepts. Only `null`, `undefined` and `false` refuse.
   * @example range(1, 6).select((n) => n % 2 === 0) // => [2, 4, 6]
   */
  select(): Enumerator<T, RubyArray<T>>;
  select<S extends T>(block: Guard<T, S>): RubyArray<S>;
  select(block: Block<T>): RubyArray<T>;
  select(block?: unknown): unknown {
    return runOrEnumerate(this, SELECT, block, true);
  }

  /** `filter`: another name for {@link select}. */
  declare filter: this["select"];

  /**
   * `reject`: the elements that the block refuses.
   * @example range(1, 6).reject((n) => n % 2 === 0) // => [1, 3, 5]
   */
  reject(): Enumerator<T, RubyArray<T>>;
  reject<S extends T>(block: Guard<T, S>): RubyArray<Exclude<T, S>>;
  reject(block: Block<T>): RubyArray<T>;
  reject(block?: unknown): unknown {
    return runOrEnumerate(this, REJECT, block, false);
  }

  /**
   * `compact`: the elements that are not nil.
   * @example rb([1, null, false, undefined]).compact() // => [1, false]
   */
  compact(): RubyArray<NonNullable<T>>;
  compact(): unknown {
    return run(this, COMPACT, isNil, false);
  }
}

/** The methods that keep some of the elements, wherever they stand. */
export abstract class Filtering<T, V> {
  /**
   * `find_all`: the elements that the block accepts, as an Array even from a Hash.
   * @example rb({ a: 1, b: 2 }).findAll((_, n) => n > 1) // => [["b", 2]]
   */
  findAll(): Enumerator<T, RubyArray<T>>;
  findAll<S extends T>(block: Guard<T, S>): RubyArray<S>;
  findAll(block: Block<T>): RubyArray<T>;
  findAll(block?: unknown): unknown {
    return runOrEnumerate(this, FIND_ALL, block, true);
  }

  /**
   * `grep`: the elements that a pattern matches with `===`, or the block's answers for them.
   * @example rb([1, "a", 2]).grep(String) // => ["a"]
   */
  grep<S extends T>(pattern: (value: T) => value is S): RubyArray<S>;
  grep<P>(pattern: P | ((value: T) => unknown)): RubyArray<Matching<T, P>>;
  grep<P, U>(pattern: P | ((value: T) => unknown), block: Block<Matching<T, P>, U>): RubyArray<U>;
  grep(pattern: unknown, block?: unknown): unknown {
    return grep(this, pattern, true, block);
  }

  /**
   * `grep_v`: the elements that a pattern does not match, or the block's answers for them.
   * @example range(1, 5).grepV(range(2, 4)) // => [1, 5]
   */
  grepV<S extends T>(pattern: (value: T) => value is S): RubyArray<Exclude<T, S>>;
  grepV<P>(pattern: P | ((value: T) => unknown)): RubyArray<NotMatching<T, P>>;
  grepV<P, U>(
    pattern: P | ((value: T) => unknown),
    block: Block<NotMatching<T, P>, U>,
  ): RubyArray<U>;
  grepV(pattern: unknown, block?: unknown): unknown {
    return grep(this, pattern, false, block);
  }

  /**
   * `uniq`: the first of each set of elements that are `eql?`, or for which the block's answers are.
   * @example rb([[1], [2], [1]]).uniq() // => [[1], [2]]
   */
  uniq(block?: Block<T, unknown, V>): RubyArray<T>;
  uniq(block?: unknown): unknown {
    return run(this, UNIQ, asBlock(block));
  }
}
