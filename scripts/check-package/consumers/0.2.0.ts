// A user's code. It is compiled against the installed declarations, as both kinds of module, and run.
import {
  Comparable,
  Data,
  Enumerable,
  Enumerator,
  float,
  inspect,
  proc,
  Random,
  range,
  rb,
  RubyArray,
  RubyHash,
  RubySet,
  send,
  step,
  Struct,
  toJS,
  type RubyFloat,
} from "ruby-enumerable";
import { presence } from "ruby-enumerable/active-support";
import * as runtime from "ruby-enumerable/runtime";
import { serializer } from "ruby-enumerable/testing";
import { rbAsync } from "ruby-enumerable/async";
import { maxesBy, runLengths } from "ruby-enumerable/extras";
import { trace } from "ruby-enumerable/trace";

/** Unlike an annotation, this tells `T` from `any`, at any depth. */
type IfExactly<T, A> = { <X>(): X extends T ? 1 : 0 } extends { <X>(): X extends A ? 1 : 0 }
  ? [shown: string]
  : never;

function is<T>() {
  return function <A>(value: A, ...[shown]: IfExactly<T, A>) {
    if (inspect(value) !== shown) throw new Error(`${inspect(value)} is not ${shown}`);
  };
}

const words = rb(["fig", "pear"]);
const pairs = words.zip([1, 2]);

export const lengths = words.map((word) => word.length);
is<RubyArray<number>>()(lengths, "[3, 4]");

// Blocks of each shape.
is<RubyArray<string>>()(
  pairs.map((pair) => pair[0]),
  '["fig", "pear"]',
);
is<RubyArray<number | null>>()(
  pairs.map((_, n) => n),
  "[1, 2]",
);
is<RubyArray<string>>()(
  pairs.map(([word]) => word),
  '["fig", "pear"]',
);
is<RubyArray<number>>()(range(1, 4).eachSlice(2).map(proc("sum")), "[3, 7]");
is<RubyHash<number, string[]>>()(
  words.groupBy().eachWithIndex((_, i) => i % 1),
  '{0 => ["fig", "pear"]}',
);
is<RubyHash<string, number>>()(
  rb({ a: 1, b: 2 }).select((_, n) => n > 1),
  '{"b" => 2}',
);
is<boolean>()(
  words.any((word) => word.startsWith("f")),
  "true",
);
is<RubyArray<[string, number | null]>>()(
  pairs.select((_, n) => n === 1),
  '[["fig", 1]]',
);

// Narrowing, and the other classes.
is<RubyArray<string>>()(rb([1, "a", null]).compact().grep(String), '["a"]');
is<RubyArray<number>>()(rb([[[1]], [[2]]]).flatten(), "[1, 2]");
is<RubyArray<string>>()(
  Enumerator.product(range(1, 2), ["x"]).map((n, s) => s + n),
  '["x1", "x2"]',
);
is<Record<string, number>>()(toJS(words.tally()), '{"fig" => 1, "pear" => 1}');
is<number>()(Random.new(42).rand(100), "51");
is<unknown>()(send([2, 1], "sort!"), "[1, 2]");
is<RubyArray<string>>()(
  maxesBy(words, (word) => word.length),
  '["pear"]',
);

export const wider: [
  RubyArray<unknown>,
  RubyHash<unknown, unknown>,
  RubySet<unknown>,
  Enumerator,
  Enumerable<number>,
] = [lengths, words.tally(), words.toSet(), words.each(), range(1, 2)];

// Exported without annotations, so the compiler has to name their types.
export const squares = range(1, null)
  .lazy()
  .map((n) => n * n);
export const odds = step(1, 9, 2);
export const chained = words.chain([1]);
export const grid = Enumerator.product([1], ["a"]);
export const grouping = words.groupBy();
export const runs = runLengths(words);
export const traced = trace((watch) => watch([1]).sum());
export const streamed = rbAsync(words).map(async (word) => word.length);
export const total = (): Promise<number> => streamed.sum();
is<RubyArray<number>>()(squares.first(2), "[1, 4]");

export class Tree<T> extends Enumerable()<T> {
  constructor(
    readonly value: T,
    readonly children: Tree<T>[] = [],
  ) {
    super();
  }

  override *[Symbol.iterator](): Generator<T> {
    yield this.value;
    for (const child of this.children) yield* child;
  }
}
is<string | null>()(new Tree("b", [new Tree("a")]).min(), '"a"');

export class Named {
  constructor(readonly name: string) {}
}

export class Letters extends Enumerable(Named)<string> {
  override each(block: (letter: string) => void) {
    for (const letter of this.name) block(letter);
  }
}
is<RubyArray<string>>()(new Letters("ba").sort(), '["a", "b"]');

export class Label extends Comparable(Named) {
  compare(other: Label) {
    return this.name.length - other.name.length;
  }
}
is<boolean>()(new Label("a").lt(new Label("bb")), "true");

export class Stack<T> extends RubyArray<T> {
  top() {
    return this.last();
  }
}
is<number | null>()(new Stack<number>().push(1, 2).top(), "2");

export class Ones extends Enumerator<number> {
  constructor() {
    super(function* () {
      for (;;) yield 1;
    });
  }
}
is<number>()(new Ones().next(), "1");

export class Point extends Struct.new("x", "y")<[number, number]> {}
export class Money extends Data.define("cents", "currency")<[number, string]> {
  double() {
    return this.with({ cents: this.cents * 2 });
  }
}
export class Release extends Comparable(Data.define("major")<[number]>) {
  compare(other: Release) {
    return this.major - other.major;
  }
}
export const Entry = Struct.new("name", "size");
export const entry = new Entry("a", 1);
export const tag = new (Data.define("hash"))(1);
export const halves = rb(["a", 1]).partition((x): x is string => typeof x === "string");
is<number>()(entry.size, "1");
is<RubyArray<number>>()(Point.new(1, 2).toA(), "[1, 2]");
is<Money>()(
  new Money({ cents: 5, currency: "EUR" }).double(),
  '#<data Money cents=10, currency="EUR">',
);
is<boolean>()(new Release(1).lt(new Release(2)), "true");
is<RubyFloat>()(float(1), "1.0");

// The optional entry points.
export const people = rb([{ name: "Ann", age: 30 }]);
is<RubyArray<string>>()(people.pluck("name"), '["Ann"]');
is<RubyArray<number>>()(people.indexBy(proc("age")).keys(), "[30]");
is<RubyArray<number>>()(RubyArray.wrap(lengths.size()), "[2]");
is<string>()(presence(" ") ?? String(0), '"0"');
is<boolean>()(serializer.test(words), "true");
runtime.defineMethod(String, "twice", function (this: string) {
  return this + this;
});
is<unknown>()(runtime.send("a", "twice"), '"aa"');

export function mistakes(anything: RubyArray<unknown>): void {
  // @ts-expect-error a wider type is not the same
  is<RubyArray<unknown>>()(lengths, "");
  // @ts-expect-error nor is `any`
  is<number>()(JSON.parse("1"), "");
  // @ts-expect-error the elements are numbers
  lengths.push("a");
  // @ts-expect-error a block gets no index
  lengths.map((n: number, index: number) => n + index);
  // @ts-expect-error the second of the pair is a number
  rb({ a: 1 }).map((_, n) => n.length);
  // @ts-expect-error there may be no first element
  lengths.first().toFixed();
  // @ts-expect-error a string is no collection
  rb("text");
  // @ts-expect-error a view is no JavaScript array
  lengths satisfies number[];
  // @ts-expect-error an element type only widens
  anything satisfies RubyArray<number>;
  // @ts-expect-error an async sum has to be awaited
  streamed.sum().toFixed();
}

// Generic code.
export function unique<T>(xs: T[]): RubyArray<T> {
  return rb(xs).uniq();
}
export function counted<K>(keys: K[]): RubyHash<K, number, number> {
  return rb(keys).eachWithObject(RubyHash.new<K, number>(0), (key, all) =>
    all.modify(key, (n) => n + 1),
  );
}
export function rowSizes<T>(rows: T[][]): RubyArray<number> {
  return rb(rows).map(proc("size"));
}
export function keyed<T, K>(xs: T[], key: (x: T) => K): RubyHash<K, T> {
  return rb(xs).indexBy(key);
}
is<RubyArray<number>>()(rowSizes([[1], []]), "[1, 0]");
