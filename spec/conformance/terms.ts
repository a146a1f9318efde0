// Random values and receivers.
import type fc from "fast-check";
import {
  array,
  called,
  exactFloat,
  fixture,
  scalar,
  type Block,
  type Scalar,
  type Term,
} from "./program";

type Name = Parameters<typeof fixture>[0];

const INTEGERS = [0, 1, 1, 2, 2, 3, 3, 4, 5, 7, -1, -2];
const FLOATS = [0.5, 1.5, 2.5, 0.1, 0.3, -1.5, 3.7, 1e-7, NaN, Infinity, -Infinity];
const WHOLE_FLOATS = [0, -0, 1, 1, 2, 2, 3, 7, -1, -2, 1e19, 1e100];
const STRINGS = ["", "a", "a", "b", "c", "e", "ab", "A", "az", "1", "9", "12", "é", "😀", "\uffff"];
const ODD_STRINGS = ["a b", ' 1_0.5e1x"#{', "Zz", "a9", "-", "1.9", "\n\0", "ǆß"];
const SYMBOLS = ["a", "b", "c", "e", "a b", "+", "a?", "a="].map((name) => Symbol.for(name));
export const BIGINTS = [2n ** 64n, -(2n ** 64n), 2n ** 64n + 3n];
const DUCKS: Name[] = ["toInt", "badInt", "toAry", "nilAry", "badAry", "toStr", "toHash"];
const RANKS: Name[] = ["rank1", "rank2", "rank4"];
const OTHERS: Name[] = ["cyclicArray", "cyclicHash", "record", "epoch", "later", "regexp"];
const CLASSES: Name[] = [
  ...(["Array", "Array", "List", "Hash", "Hash", "Dictionary", "Set", "Bag", "Range"] as const),
  ...(["Random", "Enumerator", "Enumerator", "Lazy", "Chain", "Product", "Yielder"] as const),
];

/** Draws from fast-check's generator. Programs grow as they run, so they cannot be composed ahead. */
export class Terms {
  /** How many of this program's Floats in a hundred are made with `float`. */
  readonly #exactness: number;

  constructor(readonly random: fc.Random) {
    this.#exactness = this.weighted([65, () => 0], [30, () => 100], [5, () => 50]);
  }

  int(min: number, max: number): number {
    return this.random.nextInt(min, max);
  }

  chance(percent: number): boolean {
    return this.int(0, 99) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  /** Makes one of the choices, each as often as its weight says. */
  weighted<T>(...choices: [weight: number, make: () => T][]): T {
    let left = this.int(
      1,
      choices.reduce((total, [weight]) => total + weight, 0),
    );
    return choices.find(([weight]) => (left -= weight) <= 0)![1]();
  }

  many<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }

  among(scalars: readonly Scalar[]): Term {
    return scalar(this.pick(scalars));
  }

  integer = (): Term =>
    this.#exactness && this.chance(12) ? exactFloat(this.pick(INTEGERS)) : this.among(INTEGERS);
  float = () =>
    this.chance(this.#exactness)
      ? exactFloat(this.pick(this.chance(50) ? WHOLE_FLOATS : FLOATS))
      : this.among(FLOATS);
  number = () =>
    this.weighted([65, this.integer], [30, this.float], [5, () => this.among(BIGINTS)]);
  string = () => this.among(this.chance(90) ? STRINGS : ODD_STRINGS);
  symbol = () => this.among(SYMBOLS);
  rank = () => fixture(this.pick(RANKS));
  duck = () => fixture(this.pick(DUCKS));

  /** A Struct or a Data. A record as the last member would be read as keywords. */
  struct = (depth = 1): Term =>
    called(fixture(this.pick(["Couple", "Couple", "Point"])), "new", [
      this.value(depth),
      this.pick([this.integer, this.number, this.string])(),
    ]);

  value = (depth = 2): Term =>
    this.weighted(
      [30, this.integer],
      [8, this.number],
      [12, this.string],
      [6, this.symbol],
      [12, () => this.among([null, null, false, true])],
      [4, this.duck],
      [2, this.rank],
      [3, () => fixture(this.pick(OTHERS))],
      [depth && 12, () => array(this.many(0, 3, () => this.value(depth - 1)))],
      [depth && 3, () => this.hash(depth - 1)],
      [depth && 2, () => this.set(depth - 1)],
      [depth && 2, () => this.range(false)],
      [depth && 1, () => this.struct(depth - 1)],
    );

  /** Mostly elements of one sort, so that they can be added up and ordered. */
  elements(depth = 2, max = 6): Term[] {
    const make = this.weighted<() => Term>(
      [35, () => this.integer],
      [8, () => this.number],
      [10, () => this.string],
      [2, () => this.symbol],
      [2, () => this.rank],
      [depth && 10, () => () => array([this.integer(), this.value(0)])],
      [depth && 5, () => () => array(this.many(0, 3, this.integer))],
      [28, () => () => this.value(depth)],
    );
    return this.many(0, max, make);
  }

  /** Long enough for the fast paths, and at times with one element that must turn them off. */
  longArray(): Term {
    const spread = this.pick([5, 60, 100_000]);
    const whole = () => this.int(-spread, spread);
    const make = this.pick([
      () => scalar(whole()),
      () => scalar(whole()),
      () => scalar(whole() + this.pick([0, 0.1, 0.37])),
      () => scalar(whole().toString(36)),
      () => scalar(this.pick(STRINGS) + this.pick(STRINGS)),
      () => array([scalar(whole()), this.integer()]),
    ]);
    const items = this.chance(15) ? this.many(257, 270, make) : this.many(17, 70, make);
    if (this.chance(35)) items[this.int(0, items.length - 1)] = this.value(1);
    return array(items);
  }

  array = (): Term => (this.chance(4) ? this.longArray() : array(this.elements()));

  set = (depth = 1): Term => ({ kind: "Set", items: this.elements(depth, 4) });

  hash = (depth = 1): Term => ({
    kind: "Hash",
    items: this.elements(depth, 4).flatMap((key) => [key, this.value(depth)]),
  });

  range = (open = true): Term => {
    const end = this.weighted<() => Term>(
      [55, () => this.integer],
      [open ? 18 : 0, () => this.number],
      [14, () => () => this.among(STRINGS.slice(0, -3))],
      [3, () => () => this.among(SYMBOLS.slice(0, 4))],
      [6, () => this.rank],
      [2, () => () => fixture(this.pick(["epoch", "later"]))],
      [1, () => () => array([this.integer()])],
    );
    const items = [0, 1].map(() => (open && this.chance(10) ? scalar(null) : end()));
    return { kind: this.chance(65) ? ".." : "...", items };
  };

  numbers = (): Term => ({
    kind: this.pick(["..", "..."]),
    items: [0, 1].map(() => (this.chance(10) ? scalar(null) : this.number())),
  });

  source = (): Term => {
    const several = this.chance(45);
    return {
      kind: "source",
      style: this.pick(["each", "iterator", "generator", "generator", "callback"]),
      items: this.elements(1, 5).map((item) =>
        array(several ? [item, this.integer(), this.value(0)].slice(0, this.int(0, 3)) : [item]),
      ),
      sized: this.chance(50),
      loud: this.chance(75),
      fails: this.chance(6),
    };
  };

  enumerable = (): Term =>
    this.weighted(
      [50, this.array],
      [15, this.source],
      [10, () => this.range(false)],
      [10, this.set],
      [5, this.hash],
      [10, () => called(this.array(), this.pick(["each", "lazy", "each_with_index"]))],
    );

  #variant(plain: Term, subclass: Name, literal: Term[]): Term {
    const made = this.weighted(
      [80, () => plain],
      [8, () => called(fixture(subclass), "[]", literal)],
      [12, () => called(plain, subclass === "List" ? "dup" : "compare_by_identity")],
    );
    return this.chance(8) ? called(made, "freeze") : made;
  }

  #hashWithDefault(): Term {
    const block: Block = { parameters: "a, b", answer: "second" };
    const empty = this.chance(50)
      ? called(fixture("Hash"), "new", [this.integer()])
      : called(fixture("Hash"), "new", [], block);
    return called(empty, "update", [this.hash()]);
  }

  receiver(): Term {
    const collection = (term: Term, subclass: Name) =>
      this.#variant(term, subclass, "items" in term ? term.items : []);
    const pair = () => this.many(0, 3, this.enumerable);
    return this.weighted(
      [26, () => collection(this.array(), "List")],
      [2, () => called(this.longArray(), "dup")],
      [10, () => collection(this.hash(), "Dictionary")],
      [2, () => this.#hashWithDefault()],
      [9, () => collection(this.set(), "Bag")],
      [10, this.range],
      [13, this.source],
      [4, this.struct],
      [10, () => called(this.chance(60) ? this.source() : this.enumerable(), "lazy")],
      [3, () => called(fixture("Chain"), "new", pair())],
      [3, () => called(fixture("Product"), "new", pair())],
      [3, () => called(this.numbers(), "step", [this.number()])],
      [2, () => called(this.number(), "step", [this.number(), this.number()])],
      [5, () => fixture(this.pick(CLASSES))],
      [4, this.number],
      [2, this.string],
      [2, () => this.value(0)],
      [1, () => fixture(this.pick(["epoch", "rank2"]))],
      [1, () => this.among([null, ...SYMBOLS])],
      [1, () => scalar(this.int(32, 126))],
      [2, () => fixture(this.pick(["random", "bigRandom", "loop", "yielder", "rank2", "epoch"]))],
    );
  }
}
