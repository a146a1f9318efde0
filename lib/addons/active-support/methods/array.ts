import type { RubyArray } from "../../../array/ruby-array";
import type { ArrayView, Block, Guard, NotFunction } from "../../../core/blocks/block-types";
import { takeBlock, yieldOne } from "../../../core/blocks/blocks";
import { ArgumentError } from "../../../core/errors/errors";
import { checkArity } from "../../../core/errors/failures";
import { modulo, operand, subtract } from "../../../core/numbers/arithmetic";
import { isInteger } from "../../../core/numbers/numeric";
import { ownTableOf, STORE } from "../../../core/objects/kinds";
import { snakeName } from "../../../core/objects/names";
import { toHash, toLong, toStr, type Int } from "../../../core/protocols/coercion";
import { sameOrEquals } from "../../../core/protocols/equality";
import { inspect, toS } from "../../../core/protocols/inspect";
import { truthy } from "../../../core/protocols/truth";
import type { Store } from "../../../core/storage/store";
import { runSource } from "../../../enumerable/iteration/doors";
import { links } from "../../../enumerable/links";
import type { Enumerator } from "../../../enumerator/enumerator";
import { RubyHash } from "../../../hash/ruby-hash";
import { extraction } from "../../shared/extracting";
import { syncBlock } from "../../shared/inputs";
import { isBlank, usersAnswer } from "../blank";
import { asHash, isHash } from "../nesting";
import type { Options } from "../types";
import { flatArguments } from "./enumerable";
import { assertValidKeys } from "./hash";

const array = (receiver: unknown) => receiver as RubyArray;

const CONNECTORS = {
  words_connector: ", ",
  two_words_connector: " and ",
  last_word_connector: ", and ",
};

/** The options of `to_sentence`. */
export interface Connectors {
  wordsConnector?: string | null;
  twoWordsConnector?: string | null;
  lastWordConnector?: string | null;
  words_connector?: string | null;
  two_words_connector?: string | null;
  last_word_connector?: string | null;
}

function connectorsFrom(options: unknown): Record<keyof typeof CONNECTORS, unknown> {
  const given = toHash(options).collect((key, value) => [snakeName(toS(key)), value] as const);
  const names = [...Object.keys(CONNECTORS), "locale"];
  assertValidKeys(
    given.map(([name]) => Symbol.for(name)),
    names.map(Symbol.for),
  );
  const { locale, ...chosen } = Object.fromEntries(given);
  if (truthy(locale) && toS(locale) !== "en") {
    throw new ArgumentError(
      `${inspect(locale)} is not a valid locale: give the connectors instead`,
    );
  }
  return { ...CONNECTORS, ...chosen };
}

/** The most fillers or empty groups that grouping adds. So many still fit a small heap. */
const MAX_PADDING = 2 ** 22;

/** The arguments of `in_groups` and `in_groups_of`. A filler of `false` means none. */
function groupArguments(args: unknown[], subject: string) {
  const block = takeBlock(args);
  checkArity(args.length, 1, 2);
  const [number] = args;
  const whole = Number(isInteger(number) ? number : links.invoke(number, "to_i", []));
  if (whole <= 0) {
    throw new ArgumentError(`${subject} must be a positive integer, was ${inspect(number)}`);
  }
  return { number, whole, filler: args[1] ?? null, block };
}

/** Whether `extract_options!` takes this. A subclass of Hash has to say so. */
function isOptions(value: unknown): value is object {
  if (!isHash(value)) return false;
  const own = usersAnswer(value, "extractableOptions");
  return own === undefined ? !ownTableOf(value) || value.constructor === RubyHash : truthy(own);
}

type Padded<T, F> = (T | Exclude<F, false>)[];

/** What Rails adds to Array. */
export abstract class ArrayAdditions<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `from`: the elements from a position on.
   * @example rb(["a", "b", "c"]).from(1) // => ["b", "c"]
   */
  from(position: Int): RubyArray<T>;
  from(position: Int): unknown {
    return array(this).get(position, this[STORE].length) ?? links.array([]);
  }

  /**
   * `to`: the elements up to a position, that one included.
   * @example rb(["a", "b", "c"]).to(-2) // => ["a", "b"]
   */
  to(position: Int): RubyArray<T> {
    const store = this[STORE];
    const fromStart = truthy(links.invoke(position, ">=", [0]));
    const last = toLong(position);
    return links.array(store.slice(0, (fromStart || last === 0 ? last : store.length + last) + 1));
  }

  /**
   * `second`: the element at index 1, as `third` to `fifth` are those after it.
   * @example rb(["a", "b", "c"]).second() // => "b"
   */
  second(): T | null {
    return this[STORE].at(1);
  }

  /** `third`. See {@link second}. */
  third(): T | null {
    return this[STORE].at(2);
  }

  /** `fourth`. See {@link second}. */
  fourth(): T | null {
    return this[STORE].at(3);
  }

  /** `fifth`. See {@link second}. */
  fifth(): T | null {
    return this[STORE].at(4);
  }

  /**
   * `second_to_last`: the element before the last, as `third_to_last` is the one before that.
   * @example rb(["a", "b", "c"]).secondToLast() // => "b"
   */
  secondToLast(): T | null {
    return array(this).at(-2) as T | null;
  }

  /** `third_to_last`. See {@link secondToLast}. */
  thirdToLast(): T | null {
    return array(this).at(-3) as T | null;
  }

  /** Unlike Enumerable's, this one compares with `eql?`, as `-` does. */
  excluding(...elements: unknown[]): RubyArray<T> {
    return array(this).minus(flatArguments(elements)) as RubyArray<T>;
  }

  /**
   * `in_groups_of`: slices of a length, the last one filled up with nil or a value. `false` leaves
   * it short.
   * @example rb([1, 2, 3]).inGroupsOf(2) // => [[1, 2], [3, nil]]
   */
  inGroupsOf(length: Int, block: Block<(T | null)[]>): RubyArray<T | null>;
  inGroupsOf(length: Int, filler: false): RubyArray<T[]>;
  inGroupsOf(length: Int, filler: false, block: Block<T[]>): RubyArray<T>;
  inGroupsOf<F = null>(length: Int, filler?: F): RubyArray<Padded<T, F>>;
  inGroupsOf<F>(
    length: Int,
    filler: F,
    block: Block<Padded<T, F>>,
  ): RubyArray<Padded<T, F>[number]>;
  inGroupsOf(...args: unknown[]): unknown {
    const { number, filler, block } = groupArguments(args, "Group size");
    let all = array(this);
    if (filler !== false) {
      // Rails does this with a Float as it is, and only then drops the fraction.
      const length = operand(all.size(), number);
      const padding = toLong(modulo(subtract(length, modulo(all.size(), length)), length));
      if (padding > MAX_PADDING) throw new ArgumentError("array size too big");
      all = all.dup().concat(new Array<unknown>(padding).fill(filler));
    }
    if (!block) return all.eachSlice(number as Int).toA();
    return all.eachSlice(number as Int, (slice) => yieldOne(block, slice));
  }

  /**
   * `in_groups`: so many groups, the short ones filled up with nil or a value. `false` leaves
   * them short.
   * @example rb([1, 2, 3, 4]).inGroups(3, false) // => [[1, 2], [3], [4]]
   */
  inGroups(count: Int, block: Block<(T | null)[]>): RubyArray<(T | null)[]>;
  inGroups(count: Int, filler: false, block?: Block<T[]>): RubyArray<T[]>;
  inGroups<F = null>(count: Int, filler?: F): RubyArray<Padded<T, F>>;
  inGroups<F>(count: Int, filler: F, block: Block<Padded<T, F>>): RubyArray<Padded<T, F>>;
  inGroups(...args: unknown[]): unknown {
    const { whole: count, filler, block } = groupArguments(args, "Number of groups");
    const store: Store<unknown> = this[STORE];
    if (count - store.length > MAX_PADDING) throw new ArgumentError("array size too big");
    const [least, longer] = [Math.floor(store.length / count), store.length % count];
    const groups: unknown[][] = [];
    for (let i = 0; i < count; i++) {
      const group = store.slice(i * least + Math.min(i, longer), least + (i < longer ? 1 : 0));
      // `push` would leave each group with room for many more.
      groups.push(filler !== false && longer > 0 && i >= longer ? group.concat([filler]) : group);
    }
    return block
      ? links.array(groups).each((group) => yieldOne(block, group))
      : links.array(groups);
  }

  /**
   * `split`: the runs between the elements that equal a value, or that the block accepts.
   * @example rb([1, 0, 2, 3]).split(0) // => [[1], [2, 3]]
   */
  split(test?: Block<T> | NotFunction): RubyArray<T[]>;
  split(...args: unknown[]): unknown {
    const block = syncBlock("split", takeBlock(args));
    checkArity(args.length, 0, 1);
    const runs: unknown[][] = [[]];
    for (const element of this[STORE].slice()) {
      const cuts = block
        ? truthy(yieldOne(block, element))
        : sameOrEquals(element, args[0] ?? null);
      if (cuts) runs.push([]);
      else runs[runs.length - 1].push(element);
    }
    return links.array(runs);
  }

  /**
   * `extract!`: removes the elements that the block accepts, and answers them.
   * @example const list = rb([1, 2, 3]);
   * [list.extractBang((n) => n > 1), list] // => [[2, 3], [1]]
   */
  extractBang(): Enumerator<T, RubyArray<T>>;
  extractBang<S extends T>(block: Guard<T, S>): RubyArray<S>;
  extractBang(block: Block<T>): RubyArray<T>;
  extractBang(block?: unknown): unknown {
    return runSource(this, { name: "extract!", answer: "judged" }, block, extraction(array(this)));
  }

  /**
   * `extract_options!`: removes the last element if it is a hash, and answers it as a Hash, or else
   * an empty one.
   * @example const list = rb([1, { deep: true }]);
   * [list.extractOptionsBang(), list] // => [{"deep" => true}, [1]]
   */
  extractOptionsBang<E>(this: ArrayView<E>): Options<E>;
  extractOptionsBang(): unknown {
    return isOptions(array(this).last()) ? asHash(array(this).pop() as object) : RubyHash.new();
  }

  /**
   * `compact_blank!`: removes the elements that are blank.
   * @example rb(["a", "", null]).compactBlankBang() // => ["a"]
   */
  compactBlankBang(): this {
    array(this).deleteIf(isBlank);
    return this;
  }

  /**
   * `to_sentence`: the elements as an English list. The options are `wordsConnector`,
   * `twoWordsConnector` and `lastWordConnector`.
   * @example rb(["a", "b", "c"]).toSentence({ lastWordConnector: " or " }) // => "a, b or c"
   */
  toSentence(options?: Connectors): string {
    const connectors = options === undefined ? CONNECTORS : connectorsFrom(options);
    const words = this[STORE].slice();
    const last = words.pop();
    if (words.length === 0) return toS(last);
    if (words.length === 1) return toS(words[0]) + toS(connectors.two_words_connector) + toS(last);
    const head = links.array(words).join(toStr(connectors.words_connector ?? ""));
    return head + toS(connectors.last_word_connector) + toS(last);
  }
}
