import {
  breakable,
  range,
  rb,
  RubyArray,
  RuntimeError,
  sym,
  type Enumerator,
  type Range,
} from "ruby-enumerable";
import { across, attempt, describeCalls, like, mock, pairs } from "../core/fixtures";
import { untyped, type Log } from "../support/oracle";

export class Stack<T> extends RubyArray<T> {}

type Subject = RubyArray<unknown>;
type Int = number | bigint | { toInt(): number };
type AnyBlock = (...values: unknown[]) => unknown;

const RECEIVERS: unknown[][] = [
  [],
  [null],
  [1],
  [3, 1, 2],
  [2, null, 2, false, "a"],
  [
    [1, 2],
    [3, [4]],
    [1, 2],
  ],
  ["b", "a"],
  [1.5, -1, 2n ** 64n],
];
const INDEXES = [-6, -5, -4, -3, -1, 0, 1, 2, 3, 4, 5, 7];
const ENDS = [null, -6, -4, -1, 0, 2, 4, 5, 7];
const WRONG = [null, "1", true, sym("a"), {}, NaN, Infinity, 2n ** 64n];

const four = (): Subject => rb<unknown>([1, 2, 3, 4]);
const copy = (elements: unknown[]): Subject => rb(structuredClone(elements));

/** The result, whether it is the receiver, and the receiver afterwards. */
function outcome(a: Subject, call: (a: Subject) => unknown) {
  const result = attempt(() => call(a));
  return [result, a.isSame(result), a];
}

const outcomeOf = (ruby: string) => `r = attempt { a.${ruby} }; [r, a.equal?(r), a]`;

/** Calls whose arguments are fixed, tried on every kind of receiver. */
export function describePlain(calls: Record<string, (a: Subject, log: Log) => unknown>): void {
  describeCalls("Array", calls, {
    "answers and changes what Ruby does": (ruby, call) =>
      across(RECEIVERS, `a = x; ${outcomeOf(ruby)}`, (x, log) =>
        outcome(copy(x), (a) => call(a, log)),
      ),
    "raises on a frozen array only where Ruby does": (ruby, call) =>
      across(RECEIVERS.slice(0, 4), `a = x.freeze; ${outcomeOf(ruby)}`, (x, log) =>
        outcome(copy(x).freeze(), (a) => call(a, log)),
      ),
    "answers a subclass's instance only where Ruby does": (ruby, call) =>
      like(
        `Stack[[2, 1], [1, 2]].${ruby}.instance_of?(Stack)`,
        (log) => call(Stack.of<unknown>([2, 1], [1, 2]), log) instanceof Stack,
      ),
    "copes with an array that contains itself": (ruby, call) =>
      like(`a = []; a << a << a; ${outcomeOf(ruby)}`, (log) =>
        outcome(
          rb<unknown>([]).tap((a) => a.push(a, a)),
          (a) => call(a, log),
        ),
      ),
  });
}

/** Calls that take an Integer `x`. */
export function describeCounted(calls: Record<string, (a: Subject, x: Int) => unknown>): void {
  describeCalls("Array", calls, {
    "takes integers on both sides of each edge, and truncates a Float": (ruby, call) =>
      across(
        pairs([[], [1, 2, 3, 4]], [...INDEXES, 1.9, -1.9, -0.5, 2n]),
        `a, x = x; ${outcomeOf(ruby)}`,
        ([elements, x]) => outcome(copy(elements), (a) => call(a, x)),
      ),
    "converts with to_int as often as Ruby does": (ruby, call) =>
      across(
        [2, -9, "2", null, 1.5],
        `x = mock(to_int: x); a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`,
        (x, log) =>
          outcome(four(), (a) =>
            call(
              a,
              typeof x === "number" ? mock(log, { toInt: x }) : untyped(mock(log, { toInt: x })),
            ),
          ),
      ),
    "refuses what is no integer": (ruby, call) =>
      across(WRONG, `a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`, (x) =>
        outcome(four(), (a) => call(a, untyped(x))),
      ),
    "checks its argument and a frozen receiver in Ruby's order": (ruby, call) =>
      across([-9, 0, 1, 9, true], `a = [1, 2, 3, 4].freeze; ${outcomeOf(ruby)}`, (x) =>
        outcome(four().freeze(), (a) => call(a, untyped(x))),
      ),
  });
}

/** Calls that take a start `i` and a length `n`. */
export function describeSpanned(
  calls: Record<string, (a: Subject, i: Int, n: Int) => unknown>,
): void {
  describeCalls("Array", calls, {
    "takes every start and length around the edges": (ruby, call) =>
      across(
        pairs(INDEXES, [-1, 0, 1, 4, 6]),
        `i, n = x; a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`,
        ([i, n]) => outcome(four(), (a) => call(a, i, n)),
      ),
    "converts the start and then the length": (ruby, call) =>
      like(`i, n = mock(to_int: 1), mock(to_int: 2); a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`, (log) =>
        outcome(four(), (a) => call(a, mock(log, { toInt: 1 }), mock(log, { toInt: 2 }))),
      ),
    "refuses a wrong start or length": (ruby, call) =>
      across(
        pairs([1, 9, null, "a", range(0, 1)], [1, null, "b"]),
        `i, n = x; a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`,
        ([i, n]) => outcome(four(), (a) => call(a, untyped(i), untyped(n))),
      ),
  });
}

/** Calls that take a Range `x`. */
export function describeRanged(
  calls: Record<string, (a: Subject, x: Range<number>) => unknown>,
): void {
  const ranges = pairs(ENDS, ENDS).flatMap(([from, to]) => [
    range<number>(from, to),
    range<number>(from, to, true),
  ]);
  describeCalls("Array", calls, {
    "takes every range around the edges": (ruby, call) =>
      across([...ranges, range(0.5, 2.5)], `a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`, (x) =>
        outcome(four(), (a) => call(a, x)),
      ),
    "refuses a range of other things": (ruby, call) =>
      across(
        [range("a", "b"), range(0, Infinity), range(2n ** 64n, null)],
        `a = [1, 2, 3, 4]; ${outcomeOf(ruby)}`,
        (x) => outcome(four(), (a) => call(a, untyped(x))),
      ),
  });
}

/** Calls that take another array `x`. */
export function describePaired(
  calls: Record<string, (a: Subject, x: unknown[] | Subject | { toAry(): unknown[] }) => unknown>,
): void {
  describeCalls("Array", calls, {
    "takes arrays of every kind": (ruby, call) =>
      across(pairs(RECEIVERS, RECEIVERS), `a, x = x; ${outcomeOf(ruby)}`, ([elements, x]) =>
        outcome(copy(elements), (a) => call(a, x)),
      ),
    "takes the receiver itself": (ruby, call) =>
      like(`a = x = [1, 2, 3, 4]; ${outcomeOf(ruby)}`, () => outcome(four(), (a) => call(a, a))),
    "converts with to_ary": (ruby, call) =>
      like(`a = [1, 2, 3, 4]; x = mock(to_ary: [2, 9]); ${outcomeOf(ruby)}`, (log) =>
        outcome(four(), (a) => call(a, mock(log, { toAry: [2, 9] }))),
      ),
    "checks what to_ary answers": (ruby, call) =>
      across([null, 1], `a = [1, 2, 3, 4]; x = mock(to_ary: x); ${outcomeOf(ruby)}`, (x, log) =>
        outcome(four(), (a) => call(a, untyped(mock(log, { toAry: x })))),
      ),
    "treats what is no array as Ruby does": (ruby, call) =>
      across(
        pairs([[], [1]], [null, 1, "a", false, range(1, 2), { a: 1 }]),
        `a, x = x; ${outcomeOf(ruby)}`,
        ([elements, x]) => outcome(copy(elements), (a) => call(a, untyped(x))),
      ),
  });
}

const CHANGES: Record<string, (a: Subject) => unknown> = {
  "push(8, 9)": (a) => a.push(8, 9),
  pop: (a) => a.pop(),
  shift: (a) => a.shift(),
  "unshift(0)": (a) => a.unshift(0),
  clear: (a) => a.clear(),
  "fill(7)": (a) => a.fill(7),
  freeze: (a) => a.freeze(),
};

/** Calls that take a block `b`. */
export function describeYielding(
  calls: Record<string, (a: Subject, b: AnyBlock) => unknown>,
): void {
  const run = (ruby: string, block: string) =>
    `a = [1, 2, 3, 4]; n = 0; b = proc { |*v| log(*v); n += 1; ${block} }; ${outcomeOf(ruby)}`;
  function counting(log: Log, answer: (n: number) => unknown): AnyBlock {
    let n = 0;
    return (...values) => (log(...values), answer(++n));
  }
  describeCalls("Array", calls, {
    "yields what Ruby does, and heeds the answers": (ruby, call) =>
      across(
        [[true], [null], [0], [false, ""], [1, null, null], [[1, 2]]],
        run(ruby, "x[n % x.size]"),
        (x, log) =>
          outcome(four(), (a) =>
            call(
              a,
              counting(log, (n) => x[n % x.length]),
            ),
          ),
      ),
    "spreads an array over two parameters": (ruby, call) =>
      like(
        `a = [[1, 2, 3], [4], [], [[5], 6]]; b = proc { |p, q| log(q, p) }; ${outcomeOf(ruby)}`,
        (log) => outcome(copy([[1, 2, 3], [4], [], [[5], 6]]), (a) => call(a, (p, q) => log(q, p))),
      ),
    "follows an array that the block changes": (ruby, call) => {
      const change = Object.keys(CHANGES)
        .map((name) => `when "${name}" then a.${name}`)
        .join("; ");
      // Ruby's fill goes on writing to an array that its block froze, which JavaScript forbids.
      const names = Object.keys(CHANGES).filter(
        (name) => name !== "freeze" || !ruby.startsWith("fill"),
      );
      across(
        pairs(names, [[1], [null], [1, null]]),
        run(ruby, `(case x[0]; ${change}; end) if n == 2; x[1][n % x[1].size]`),
        ([name, answers], log) =>
          outcome(four(), (a) =>
            call(
              a,
              counting(log, (n) => (n === 2 && CHANGES[name](a), answers[n % answers.length])),
            ),
          ),
      );
    },
    "leaves what Ruby does when the block raises": (ruby, call) =>
      across([1, null], run(ruby, 'raise "stop" if n == 3; x'), (x, log) =>
        outcome(four(), (a) =>
          call(
            a,
            counting(log, (n) => {
              if (n === 3) throw new RuntimeError("stop");
              return x;
            }),
          ),
        ),
      ),
    "leaves what Ruby does when the block breaks": (ruby, call) =>
      across(
        [1, null],
        `a = [1, 2, 3, 4]; n = 0; [catch { |t| b = proc { |*v| log(*v); (n += 1) == 3 ? throw(t, 9) : x }; a.${ruby} }, a]`,
        (x, log) => {
          const a = four();
          return [
            breakable((stop) =>
              call(
                a,
                counting(log, (n) => (n === 3 ? stop(9) : x)),
              ),
            ),
            a,
          ];
        },
      ),
    "raises on a frozen array only where Ruby does": (ruby, call) =>
      across(
        [[], [1], [1, 2]],
        `a = x.freeze; b = proc { |*v| log(*v) }; ${outcomeOf(ruby)}`,
        (x, log) => outcome(copy(x).freeze(), (a) => call(a, (...values) => log(...values))),
      ),
  });
}

/** Calls without their block. */
export function describeBlockless(
  calls: Record<string, (a: Subject) => Enumerator<unknown, unknown, unknown>>,
): void {
  describeCalls("Array", calls, {
    "answers an enumerator whose size follows the array": (ruby, call) =>
      like(`a = [1, 2, 3, 4]; e = a.${ruby}; log(e, e.size); a << 5; e.size`, (log) => {
        const a = four();
        const e = call(a);
        log(e, e.size());
        a.push(5);
        return e.size();
      }),
    "hands the answers of with_index back to the method": (ruby, call) =>
      across(
        [null, 9],
        `a = [1, 2, 3, 4]; ${outcomeOf(`${ruby}.with_index { |v, i| log(v, i); i.odd? ? i : x }`)}`,
        (x, log) => outcome(four(), (a) => call(a).withIndex((v, i) => (log(v, i), i % 2 ? i : x))),
      ),
  });
}
