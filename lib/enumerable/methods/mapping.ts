import type { RubyArray } from "../../array/ruby-array";
import type { Block } from "../../core/blocks/block-types";
import { append } from "../../core/errors/limits";
import { tryAry } from "../../core/protocols/coercion";
import { truthy, type Answered, type IfUndefined, type Truthy } from "../../core/protocols/truth";
import { cutTo } from "../../core/storage/blank-array";
import type { Enumerator } from "../../enumerator/enumerator";
import { runOrEnumerate } from "../iteration/doors";
import { Collect, SKIP } from "../iteration/fold";
import { define } from "../iteration/method";
import { grow, place, roomFor } from "../iteration/reader";
import { CollectStage, Stage } from "../iteration/stage";
import { give } from "../iteration/yielding";
import { links } from "../links";
import type { IfWrapping, Mapped, Pending, Unnested } from "../types";

const MAP = define({
  name: "map",
  pairToLambda: "strictly",
  ofArray: true,
  counts: true,
  forgets: true,
  fold: () => new Collect(),
  loop(reader, block, manner) {
    const mapped = roomFor(reader.length);
    let i = 0;
    for (let element; (element = reader.read(i)) !== undefined; i++) {
      place(mapped, i, give(block, element, manner, i));
    }
    return links.array(cutTo(mapped, i));
  },
});

class FlatMap extends Collect {
  override accept(answer: unknown): void {
    for (const element of tryAry(answer) ?? [answer]) append(this.elements, element ?? null);
  }
}

const FLAT_MAP = define({
  name: "flat_map",
  counts: true,
  forgets: true,
  fold: () => new FlatMap(),
  loop(reader, block, manner) {
    const all: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const answer = give(block, element, manner, i);
      const list = tryAry(answer);
      if (!list) grow(all, count++, answer);
      else for (let j = 0; j < list.length; j++) grow(all, count++, list[j] ?? null);
    }
    return links.array(all);
  },
});

export class FilterMap extends Stage {
  accept(answer: unknown): unknown {
    return truthy(answer) ? answer : SKIP;
  }
}

const FILTER_MAP = define({
  name: "filter_map",
  answer: "judged",
  counts: true,
  forgets: true,
  fold: () => new CollectStage(new FilterMap()),
  loop(reader, block, manner) {
    const kept: unknown[] = [];
    for (let i = 0, count = 0, element; (element = reader.read(i)) !== undefined; i++) {
      const answer = give(block, element, manner, i);
      if (truthy(answer)) grow(kept, count++, answer);
    }
    return links.array(kept);
  },
});

/** The methods that put the block's answers in the elements' place. */
export abstract class Mapping<T, V> {
  /**
   * `map`: the block's answer for each element.
   * @example range(1, 3).map((n) => n * n) // => [1, 4, 9]
   */
  map(): Enumerator<T, Pending<"map">, V>;
  map<U>(this: IfUndefined<U>, block: Block<T, U, V>): RubyArray<Answered<U>>;
  map<U, C extends V = V>(this: IfWrapping<U>, rb: Block<T, U, V>): RubyArray<Mapped<U, C>>;
  map<U>(block: Block<T, U, V>): RubyArray<U>;
  map(block?: unknown): unknown {
    return runOrEnumerate(this, MAP, block);
  }

  /** `collect`: another name for {@link map}. */
  declare collect: this["map"];

  /**
   * `flat_map`: the block's answers, with those that are arrays joined end to end.
   * @example rb([1, 2]).flatMap((n) => [n, -n]) // => [1, -1, 2, -2]
   */
  flatMap(): Enumerator<T, Pending<"flatMap">, V>;
  flatMap<U>(block: Block<T, U, V>): RubyArray<Unnested<U>>;
  flatMap(block?: unknown): unknown {
    return runOrEnumerate(this, FLAT_MAP, block);
  }

  /** `collect_concat`: another name for {@link flatMap}. */
  declare collectConcat: this["flatMap"];

  /**
   * `filter_map`: the block's answers, without `null` and `false`.
   * @example rb([1, 2, 3]).filterMap((n) => n !== 2 && n - 1) // => [0, 2]
   */
  filterMap(): Enumerator<T, Pending<"filterMap">, V>;
  filterMap<U>(block: Block<T, U, V>): RubyArray<Truthy<U>>;
  filterMap(block?: unknown): unknown {
    return runOrEnumerate(this, FILTER_MAP, block);
  }
}
