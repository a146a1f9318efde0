import { breakable, Enumerable, RuntimeError, sym, type Enumerator } from "ruby-enumerable";
import { across, describeCalls, like, mock, pairs } from "../core/fixtures";
import { untyped, type Log } from "../support/oracle";

type AnyBlock = (...values: unknown[]) => unknown;
type Subject = Enumerable<unknown>;

/** A hand-written `each` that yields each list as several values, and logs all that happens to it. */
export class Source extends Enumerable()<unknown> {
  private readonly yields: unknown[][];

  constructor(
    private readonly log: Log,
    ...yields: unknown[][]
  ) {
    super();
    this.yields = yields;
  }

  override each(...args: unknown[]) {
    const block = args.pop() as AnyBlock;
    try {
      this.log("each", ...args);
      for (const values of this.yields) this.log("answer", block(...values));
      return sym("done");
    } finally {
      this.log("ensure");
    }
  }

  inspect() {
    return "source";
  }
}

/** Has only an iterator, over 3, 1, 4, 2. */
export class Counter extends Enumerable()<unknown> {
  constructor(private readonly log: Log) {
    super();
  }

  override *[Symbol.iterator]() {
    try {
      for (const n of [3, 1, 4, 2]) yield this.log(n);
    } finally {
      this.log("ensure");
    }
  }

  inspect() {
    return "counter";
  }
}

const COUNTER = `e = Object.new.extend(Enumerable); note = method(:log); def e.inspect = "counter"
e.define_singleton_method(:each) { |&b| begin; [3, 1, 4, 2].each { b.(note.(it)) }; ensure; note.("ensure"); end }`;

const NUMBERS = [[3], [1], [4], [2]];
const SEVERAL = [[1, 2], [], [3], [[4, 5]], [6, 7, 8], [null], [[]]];
const YIELDS = [
  [],
  NUMBERS,
  SEVERAL,
  [[null], [false], ["a"], ["a"]],
  [
    [2, 1],
    [1, 2],
  ],
];

/** What `each` is answered is an example of its own, so that a difference there hides no other. */
const QUIET = `def log(*v) = v[0] == "answer" ? nil : super`;
const quiet =
  (log: Log): Log =>
  (...values) =>
    values[0] === "answer" ? untyped(null) : log(...values);

/** Calls whose arguments are fixed. */
export function describeReading(calls: Record<string, (e: Subject, log: Log) => unknown>): void {
  describeCalls("Enumerable", calls, {
    "reads yields of none, one and several values, and stops when Ruby does": (ruby, call) =>
      across(YIELDS, `${QUIET}; source(*x).${ruby}`, (x, log) =>
        call(new Source(quiet(log), ...x), log),
      ),
    "answers each's yields as Ruby does": (ruby, call) =>
      like(`source([3], [1], [4], [2]).${ruby}`, (log) => call(new Source(log, ...NUMBERS), log)),
    "works on a class with only an iterator": (ruby, call) =>
      like(`${COUNTER}; e.${ruby}`, (log) => call(new Counter(log), log)),
  });
}

/** Calls that take a block `b`. */
export function describeWithBlock(
  calls: Record<string, (e: Subject, b: AnyBlock) => unknown>,
): void {
  const several = (log: Log) => new Source(quiet(log), ...SEVERAL);
  const SOURCE = `${QUIET}; e = source([1, 2], [], [3], [[4, 5]], [6, 7, 8], [nil], [[]])`;
  describeCalls("Enumerable", calls, {
    "packs several values, or passes them on, as Ruby does": (ruby, call) =>
      across([1, null], `${SOURCE}; b = proc { |*v| log(v); x }; e.${ruby}`, (x, log) =>
        call(several(log), (...v) => (log(v), x)),
      ),
    "gives a block of one parameter what Ruby does": (ruby, call) =>
      across([1, null], `${SOURCE}; b = proc { |v| log(v); x }; e.${ruby}`, (x, log) =>
        call(several(log), (v) => (log(v), x)),
      ),
    "gives a block of two parameters what Ruby does": (ruby, call) =>
      across([1, null], `${SOURCE}; b = proc { |p, q| log(p, q); x }; e.${ruby}`, (x, log) =>
        call(several(log), (p, q) => (log(p, q), x)),
      ),
    "heeds the block's answers, on a class with only an iterator": (ruby, call) =>
      across(
        [
          [4, 2, 3, 1],
          [0, false, "", null],
          [null, null, 0, 0],
          [
            [1, 2],
            [1, 3],
            [0, 4],
            [5, 5],
          ],
        ],
        `${COUNTER}; n = -1; b = proc { |*v| log(v); x[(n += 1) % 4] }; e.${ruby}`,
        (x, log) => {
          let n = 0;
          return call(new Counter(log), (...v) => (log(v), x[n++ % 4]));
        },
      ),
    "answers each's yields as Ruby does": (ruby, call) =>
      across([7, null], `b = proc { x }; source([3], [1], [4], [2]).${ruby}`, (x, log) =>
        call(new Source(log, ...NUMBERS), () => x),
      ),
    "unwinds each when the block breaks or raises": (ruby, call) =>
      across(
        [true, false],
        `${SOURCE}; catch { |t| b = proc { x ? throw(t, 9) : raise("stop") }; e.${ruby} }`,
        (x, log) =>
          breakable((stop) =>
            call(several(log), () => {
              if (x) stop(9);
              throw new RuntimeError("stop");
            }),
          ),
      ),
  });
}

/** Calls that take an Integer `x`. */
export function describeCounting(
  calls: Record<string, (e: Subject, x: number | { toInt(): number }) => unknown>,
): void {
  describeCalls("Enumerable", calls, {
    "takes counts around the edges": (ruby, call) =>
      across(
        pairs([[], NUMBERS], [-1, 0, 1, 2.9, 4, 5]),
        `${QUIET}; yields, x = x; source(*yields).${ruby}`,
        ([yields, x], log) => call(new Source(quiet(log), ...yields), x),
      ),
    "converts with to_int as often as Ruby does": (ruby, call) =>
      like(`${COUNTER}; x = mock(to_int: 2); e.${ruby}`, (log) =>
        call(new Counter(log), mock(log, { toInt: 2 })),
      ),
    "refuses what is no integer": (ruby, call) =>
      across([null, "1", true, [], NaN, 2n ** 64n], `${COUNTER}; e.${ruby}`, (x, log) =>
        call(new Counter(log), untyped(x)),
      ),
  });
}

/** Calls without their block. */
export function describeEnumerators(
  calls: Record<string, (e: Subject) => Enumerator<unknown, unknown, unknown>>,
): void {
  describeCalls("Enumerable", calls, {
    "answers an enumerator, and does not start each": (ruby, call) =>
      like(`e = source([1]).${ruby}; [e, e.size]`, (log) => {
        const e = call(new Source(log, [1]));
        return [e, e.size()];
      }),
    "takes its size from the receiver's": (ruby, call) =>
      across(
        [0, 5, null, Infinity],
        `e = source(); e.define_singleton_method(:size) { x }; e.${ruby}.size`,
        (x, log) => call(Object.assign(new Source(log), { size: () => x })).size(),
      ),
    "hands the answers of with_index back to the method": (ruby, call) =>
      like(`${COUNTER}; e.${ruby}.with_index { |v, i| log(v, i); -i }`, (log) =>
        call(new Counter(log)).withIndex((v, i) => (log(v, i), 0 - i)),
      ),
  });
}
