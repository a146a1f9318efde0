import type * as Library from "ruby-enumerable";
import type * as Async from "ruby-enumerable/async";

export type Package = typeof Library & typeof Async;

/** One of the library's classes, as other JavaScript meets it. */
export interface Subject {
  name: string;
  /** Makes the same value each time for one `n`, and another for another `n`. */
  make(n: number): object;
  /** Puts a value to work. */
  use(value: never): unknown;
  /** Whether two that were made alike are equal in Ruby. An enumerator equals only itself. */
  byValue: boolean;
}

function subject<T extends object>(
  name: string,
  make: (n: number) => T,
  use: (value: T) => unknown,
): Subject {
  return { name, make, use, byValue: !/Enumerator|Lazy|Chain|Product/.test(name) };
}

export function subjectsOf(library: Package): Subject[] {
  const { Data, Enumerator, float, Random, range, rb, rbAsync, RubyHash, RubySet, step, Struct } =
    library;
  class Point extends Struct.new("x", "y")<[number, number]> {}
  class Money extends Data.define("cents")<[number]> {}
  class Stack extends library.RubyArray<number> {}
  const seven = (hash: Library.RubyHash<string, number>, key: string) => hash.set(key, 7);
  const walk = (each: Library.Enumerator<unknown, unknown, unknown>) => [
    each.next(),
    each.peek(),
    each.next(),
    each.rewind().next(),
    each.first(2),
    each.size(),
  ];

  return [
    subject(
      "Array",
      (n) => rb([n, 2]),
      (list) => [
        list.sum(),
        list.push(3).shift(),
        list.unshift(0).map((n) => -n),
        [...list.sortBang()],
        list.each().next(),
      ],
    ),
    subject(
      "a shifted Array",
      (n) =>
        range(0, 999)
          .map((i) => i * n)
          .tap((list) => list.shift(997)),
      (list) => [list.first(), list.shift(), list.toArray()],
    ),
    subject(
      "a subclass of Array",
      (n) => new Stack([n]),
      (stack) => [stack.push(1).dup(), stack.pop()],
    ),
    subject(
      "Hash",
      (n) => rb({ a: n, b: 2 }),
      (hash) => [
        hash.get("a"),
        hash.set("c", 3),
        hash.delete("b"),
        hash.map((key, n) => key + n),
        hash.invert(),
      ],
    ),
    subject(
      "a Hash by key",
      (n) => RubyHash.of<unknown, number>([n], 1, range(1, 2), 2),
      (hash) => [
        hash.get([1]),
        hash.get(range(1, 2)),
        hash.set([1], 5),
        hash.delete(range(1, 2)),
        hash.size(),
      ],
    ),
    subject(
      "a large Hash",
      (n) =>
        range(1, 50)
          .toH((i) => [[i], i * n])
          .tap((hash) => hash.delete([1])),
      (hash) => [hash.get([40]), hash.set([40], 0), hash.set([51], 0), hash.size(), hash.first()],
    ),
    subject(
      "a Hash with a default",
      (n) => RubyHash.new<string, number>(seven).tap((hash) => hash.set("a", n)),
      (hash) => [hash.get("b"), hash.toA()],
    ),
    subject(
      "Set",
      (n) => RubySet.of<unknown>(n, [2]),
      (set) => [set.include([2]), set.add(3).add([2]).size(), set.delete(1).union([4])],
    ),
    subject(
      "Range",
      (n) => range(n, 5),
      (span) => [span.sum(), span.cover(1), span.step(2).toA(), span.each().next()],
    ),
    subject(
      "a Range of Floats",
      (n) => range(n + 0.5, 5),
      (span) => [span.cover(2), span.step(1).toA()],
    ),
    subject(
      "a Range of strings",
      (n) => range("a", "c", n > 1),
      (span) => span.toA(),
    ),
    subject(
      "ArithmeticSequence",
      (n) => step(1, 9, n),
      (steps) => [steps.last(2), walk(steps)],
    ),
    subject("Enumerator", (n) => rb([n, 2]).each(), walk),
    subject(
      "an Enumerator of a block",
      (n) => new Enumerator<number>((y) => y.push(n).push(2)),
      walk,
    ),
    subject(
      "Lazy",
      (n) =>
        range(1, 3)
          .lazy()
          .map((i) => i * n),
      (lazy) => [lazy.next(), lazy.select((i) => i > 1).toA()],
    ),
    subject("Chain", (n) => rb([n]).each().plus([2]), walk),
    subject("Product", (n) => Enumerator.product([n], [1, 2]), walk),
    subject(
      "AsyncEnumerator",
      (n) => rbAsync([n, 2]),
      async (each) => [
        await each.next(),
        await each.next(),
        await (await each.rewind()).next(),
        await each.zip(each).toA(),
        each.size(),
      ],
    ),
    subject(
      "Struct",
      (n) => new Point(n, 2),
      (point) => [(point.x += 1), point.sum(), point.toH(), point.dup()],
    ),
    subject(
      "Data",
      (n) => new Money(n),
      (money) => [money.with({ cents: money.cents + 1 }), money.toH()],
    ),
    subject(
      "Float",
      (n) => float(n),
      (number) => [rb([number, 1]).sum(), Number(number)],
    ),
    subject(
      "Random",
      (n) => new Random(n),
      (random) => [random.rand(100), rb([1, 2, 3]).shuffle({ random }), random.seed()],
    ),
  ];
}

/** Without the tester, a runner cannot iterate the one, and takes the other for an Enumerator. */
export function equalsUnaided({ name, byValue }: Subject): boolean {
  return byValue && name !== "a Range of Floats" && name !== "ArithmeticSequence";
}
