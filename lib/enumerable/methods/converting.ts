import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { asBlock, pack, takeBlock } from "../../core/blocks/blocks";
import { ArgumentError, RubyTypeError } from "../../core/errors/errors";
import { className, describe } from "../../core/objects/class-names";
import { STORE, type Fn } from "../../core/objects/kinds";
import { tryAry } from "../../core/protocols/coercion";
import { newTable } from "../../core/protocols/equality";
import type { RubyHash } from "../../hash/ruby-hash";
import type { RubySet } from "../../set/ruby-set";
import { run } from "../iteration/doors";
import { Fold } from "../iteration/fold";
import { define } from "../iteration/method";
import type { Reader } from "../iteration/reader";
import { give, type Manner } from "../iteration/yielding";
import { links } from "../links";
import type { KeyOf, Pair, ValueOf } from "../types";
import { First, TAKE } from "./taking";

/** `to_a` with arguments for `each`. With none, it takes all that there is. */
const TO_A = define<unknown[]>({ name: "to_a", forwards: true, fold: () => new First() });

/** Reads one entry for `to_h`. Array's errors say where the element is; the others' do not. */
export function toPair(element: unknown, index?: number): unknown[] {
  const pair = tryAry(element);
  if (pair?.length === 2) return pair;
  const place = index === undefined ? "" : ` at ${index}`;
  if (!pair) {
    const type = place ? className(element) : describe(element);
    throw new RubyTypeError(`wrong element type ${type}${place} (expected array)`);
  }
  const subject = `${place ? "" : "element has "}wrong array length${place}`;
  throw new ArgumentError(`${subject} (expected 2, was ${pair.length})`);
}

class ToHash extends Fold {
  readonly #entries = newTable();
  readonly #hash = links.hash(this.#entries);

  accept(element: unknown): unknown {
    const [key, value] = toPair(element);
    this.#entries.set(key, value);
    return this.#hash;
  }

  result(): unknown {
    return this.#hash;
  }
}

/** The direct loop of `to_h`. Array's errors name the element's index, and so are `numbered`. */
export function hashOf(reader: Reader, block: Fn, manner: Manner, numbered: boolean): unknown {
  const entries = newTable();
  for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
    const pair = toPair(give(block, element, manner, i), numbered ? i : undefined);
    entries.set(pair[0], pair[1]);
  }
  return links.hash(entries);
}

const TO_H = define<unknown[]>({
  name: "to_h",
  forwards: true,
  forgets: true,
  fold: () => new ToHash(),
  loop: (reader, block, manner) => hashOf(reader, block, manner, false),
});

class ToSet extends Fold {
  readonly #members = newTable<unknown, null>();
  override readonly offer = pack;

  accept(member: unknown): void {
    this.#members.add(member);
  }

  result(): unknown {
    return links.set(this.#members);
  }
}

const TO_SET = define({
  name: "to_set",
  answer: "judged",
  forgets: true,
  ofArray: true,
  fold: () => new ToSet(),
  loop(reader, block, manner) {
    const members = newTable<unknown, null>();
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      members.intern(give(block, element, manner, i), null);
    }
    return links.set(members);
  },
});

/** The methods that put the elements in a collection of another kind. */
export abstract class Converting<T, V> {
  /**
   * `to_a`: the elements as an Array. Any arguments go to `each`.
   * @throws RangeError if there are more than 2^26.
   * @example range("a", "c").toA() // => ["a", "b", "c"]
   */
  toA(...args: unknown[]): RubyArray<T>;
  toA(...args: unknown[]): unknown {
    return args.length === 0
      ? run(this, TAKE, undefined, Infinity)
      : run(this, TO_A, undefined, args);
  }

  /** `entries`: another name for {@link toA}. */
  declare entries: this["toA"];

  /**
   * The elements as a plain JavaScript array. For a `RubyArray` that is the array it is a view of.
   * @example Array.isArray(range(1, 3).toArray()) // => true
   */
  toArray(): T[] {
    return this.toA()[STORE].share();
  }

  /**
   * `to_h`: a Hash of the elements, or of the block's answers, each a key and a value.
   * @example rb(["a", "bb"]).toH((s) => [s, s.length]) // => {"a" => 1, "bb" => 2}
   */
  toH(): RubyHash<KeyOf<T>, ValueOf<T>>;
  toH<P extends Pair>(block: Block<T, P, V>): RubyHash<KeyOf<P>, ValueOf<P>>;
  toH(...args: unknown[]): unknown {
    return run(this, TO_H, takeBlock(args), args);
  }

  /**
   * `to_set`: a Set of the elements, or of the block's answers.
   * @example rb([1, 2, 1]).toSet() // => Set[1, 2]
   */
  toSet(): RubySet<T>;
  toSet<U>(block: Block<T, U>): RubySet<U>;
  toSet(block?: unknown): unknown {
    return run(this, TO_SET, asBlock(block));
  }
}
