import type { Block, Guard, NotFunction, Pattern } from "../../core/blocks/block-types";
import { pack, takeBlock, takeBlockAfterPattern } from "../../core/blocks/blocks";
import { checkArity, noMethod } from "../../core/errors/failures";
import { methodOf, storeOf, type Fn } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { matcherFor } from "../../core/protocols/patterns";
import { isNil, truthy } from "../../core/protocols/truth";
import type { Enumerator } from "../../enumerator/enumerator";
import { run, runOrEnumerate } from "../iteration/doors";
import { Fold, GatheringFold } from "../iteration/fold";
import { define, withTest } from "../iteration/method";
import { unknownSize } from "../iteration/sizes";
import { holds } from "../iteration/yielding";

export const always = () => true;

export function equalTo(value: unknown): Fn {
  return (element) => sameOrEquals(element, value);
}

/** What `find` answers when nothing was found. */
export function callIfNone(ifNone: unknown): unknown {
  if (isNil(ifNone)) return null;
  const call = typeof ifNone === "function" ? (ifNone as Fn) : methodOf(ifNone, "call");
  if (!call) throw noMethod(ifNone, "call");
  return call.call(ifNone) ?? null;
}

class Find extends GatheringFold {
  #found: unknown;

  constructor(readonly ifNone: unknown) {
    super();
  }

  accept(answer: unknown, item: unknown): void {
    this.done = truthy(answer);
    this.#found = item;
  }

  result(): unknown {
    return this.done ? pack(this.#found) : callIfNone(this.ifNone);
  }
}

/** The argument is `ifNone`. */
export const FIND = define<unknown>({
  name: "find",
  answer: "judged",
  pairToLambda: "leniently",
  ofArray: true,
  size: unknownSize,
  counts: true,
  fold: (ifNone) => new Find(ifNone),
  loop(reader, block, manner, ifNone) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, manner, i)) return element;
    }
    return callIfNone(ifNone);
  },
});

class FindIndex extends Fold {
  #index = -1;

  accept(answer: unknown): void {
    this.#index++;
    this.done = truthy(answer);
  }

  result(): unknown {
    return this.done ? this.#index : null;
  }
}

const FIND_INDEX = define({
  name: "find_index",
  answer: "judged",
  counts: true,
  forgets: true,
  size: unknownSize,
  ofArray: true,
  fold: () => new FindIndex(),
  loop(reader, block, manner) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, manner, i)) return i;
    }
    return null;
  },
});

const INDEX_OF = withTest(FIND_INDEX);

/** How to count the answers whose truth is `wanted`, until there are `enough` to give the verdict. */
interface Quantifier {
  wanted: boolean;
  enough: number;
  /** The count for which the verdict is true. Without one, the count is the verdict. */
  holdsAt: number | undefined;
}

function verdictOn({ holdsAt }: Quantifier, count: number): unknown {
  return holdsAt === undefined ? count : count === holdsAt;
}

class Count extends Fold {
  #count = 0;

  constructor(readonly quantifier: Quantifier) {
    super();
  }

  accept(answer: unknown): void {
    const { wanted, enough } = this.quantifier;
    if (truthy(answer) === wanted) this.done = ++this.#count === enough;
  }

  result(): unknown {
    return verdictOn(this.quantifier, this.#count);
  }
}

/** A method that counts, as it is with a block or with neither, and as it is with a test. */
function counting(name: string, quantifier: Quantifier) {
  const { wanted, enough } = quantifier;
  const byBlock = define({
    name,
    answer: "judged",
    ofArray: true,
    forgets: true,
    fold: () => new Count(quantifier),
    loop(reader, block, manner) {
      let count = 0;
      for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
        if (holds(block, element, manner, i) === wanted && ++count === enough) break;
      }
      return verdictOn(quantifier, count);
    },
  });
  return { byBlock, byTest: withTest(byBlock) };
}

const COUNT = counting("count", { wanted: true, enough: -1, holdsAt: undefined });
const ALL = counting("all?", { wanted: false, enough: 1, holdsAt: 0 });
const ANY = counting("any?", { wanted: true, enough: 1, holdsAt: 1 });
const NONE = counting("none?", { wanted: true, enough: 1, holdsAt: 0 });
const ONE = counting("one?", { wanted: true, enough: 2, holdsAt: 1 });
const INCLUDE = withTest({ ...ANY.byBlock, name: "include?", ofArray: false });

/** `all?` and its kin test with a pattern if there is one, else with the block, else for truth. */
function quantify(receiver: object, method: typeof COUNT, args: unknown[]): unknown {
  const block = takeBlockAfterPattern(args);
  if (args.length === 0) return run(receiver, method.byBlock, block);
  checkArity(args.length, 0, 1);
  return run(receiver, method.byTest, matcherFor(args[0]));
}

/** The methods that look for elements, and stop as soon as they can. */
export abstract class Searching<T, V> {
  /**
   * `find`: the first element that the block accepts, or else what `ifNone` answers.
   * @example range(1, null).find((n) => n * n > 10) // => 4
   */
  find(): Enumerator<T, T | null>;
  find<S extends T>(block: Guard<T, S>): S | null;
  find(block: Block<T>): T | null;
  find<S extends T, D = null>(ifNone: (() => D) | null, block: Guard<T, S>): S | D;
  find<D = null>(ifNone: (() => D) | null, block: Block<T>): T | D;
  find(...args: unknown[]): unknown {
    const block = takeBlock(args);
    return runOrEnumerate(this, FIND, block, args.length > 0 ? args[0] : null, args);
  }

  /** `detect`: another name for {@link find}. */
  declare detect: this["find"];

  /**
   * `find_index`: the position of the first element that equals a value, or that the block accepts.
   * @example range("a", "e").findIndex("c") // => 2
   */
  findIndex(): Enumerator<T, number | null, V>;
  findIndex(test: Block<T, unknown, V> | NotFunction): number | null;
  findIndex(value: T): number | null;
  findIndex(...args: unknown[]): unknown {
    const block = takeBlock(args);
    if (args.length > 0) return run(this, INDEX_OF, equalTo(args[0]));
    return runOrEnumerate(this, FIND_INDEX, block);
  }

  /**
   * `include?`: whether an element equals `value`. A Hash looks among its keys.
   * @example rb([[1, 2]]).include([1, 2]) // => true
   */
  include(value: unknown): boolean;
  include(value: unknown): unknown {
    return run(this, INCLUDE, equalTo(value));
  }

  /** `member?`: another name for {@link include}. */
  declare member: this["include"];

  /**
   * `count`: how many elements there are, or equal a value, or the block accepts.
   * @example rb([1, 2, 1]).count(1) // => 2
   */
  count(test?: Block<T, unknown, V> | NotFunction): number;
  count(value: T): number;
  count(...args: unknown[]): unknown {
    const block = takeBlock(args);
    if (args.length === 0 && block) return run(this, COUNT.byBlock, block);
    if (args.length > 0) return run(this, COUNT.byTest, equalTo(args[0]));
    return storeOf(this)?.length ?? run(this, COUNT.byTest, always);
  }

  /**
   * `all?`: whether every element is true, matches a pattern, or is accepted by the block.
   * @example rb([1, 2]).all(Number) // => true
   */
  all(test?: Block<T, unknown, V> | Pattern): boolean;
  all(...args: unknown[]): unknown {
    return quantify(this, ALL, args);
  }

  /**
   * `any?`: whether some element is true, matches a pattern, or is accepted by the block.
   * @example rb(["ab", "cd"]).any(/d/) // => true
   */
  any(test?: Block<T, unknown, V> | Pattern): boolean;
  any(...args: unknown[]): unknown {
    return quantify(this, ANY, args);
  }

  /**
   * `none?`: whether no element is true, matches a pattern, or is accepted by the block.
   * @example rb([null, false]).none() // => true
   */
  none(test?: Block<T, unknown, V> | Pattern): boolean;
  none(...args: unknown[]): unknown {
    return quantify(this, NONE, args);
  }

  /**
   * `one?`: whether exactly one element is true, matches a pattern, or is accepted by the block.
   * @example range(1, 3).one((n) => n > 2) // => true
   */
  one(test?: Block<T, unknown, V> | Pattern): boolean;
  one(...args: unknown[]): unknown {
    return quantify(this, ONE, args);
  }
}
