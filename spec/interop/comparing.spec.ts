import { isEqual as toolkitEqual } from "es-toolkit";
import { isEqual } from "lodash";
import assert from "node:assert";
import { format } from "pretty-format";
import { isDeepEqual } from "remeda";
import { float, range, rb, RubyHash, RubySet, sym } from "ruby-enumerable";
import { SUBJECTS } from "./package";
import { equalsUnaided } from "./subjects";

// With no set-up at all. Vitest gets the same subjects in `vitest.test.mts`.

type Comparison = (left: unknown, right: unknown) => boolean;

const passes =
  (assertion: (left: unknown, right: unknown) => void): Comparison =>
  (left, right) => {
    // Nobody reads these stacks, and mapping each to its source takes far longer than comparing.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      assertion(left, right);
      return true;
    } catch {
      return false;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  };

const COMPARISONS: Record<string, Comparison> = {
  toEqual: passes((left, right) => expect(left).toEqual(right)),
  toStrictEqual: passes((left, right) => expect(left).toStrictEqual(right)),
  "assert.deepEqual": passes(assert.deepEqual),
  "assert.deepStrictEqual": passes(assert.deepStrictEqual),
  lodash: isEqual,
  Remeda: isDeepEqual,
  "es-toolkit": toolkitEqual,
};

/** Values that hold the same elements, or have the same JSON. */
const LOOKALIKES = [
  ...[rb([1, 2]), rb([2, 1]), RubySet.of(1, 2), range(1, 2), range(1, 3, true), rb([float(1), 2])],
  ...[rb([1, 2]).each(), rb([1, 2]).lazy(), range(1, 2).step(1), rb([[1, 2]]), RubyHash.of(1, 2)],
  ...[RubyHash.of(sym("a"), 1), rb({ a: 1 }), rb([sym("a")]), rb(["a"]), rb([]), rb({})],
  ...[RubySet.of(), rb([rb([1])]), rb([RubySet.of(1)])],
];

describe.each(Object.entries(COMPARISONS))("%s", (_, areEqual) => {
  it.each(SUBJECTS)("tells $name by its value", (subject) => {
    const { make } = subject;
    expect([areEqual(make(1), make(2)), areEqual([make(2)], [make(1)])]).toEqual([false, false]);
    if (equalsUnaided(subject)) expect(areEqual(make(1), make(1))).toBe(true);
  });

  it("takes no two lookalikes for equal", () => {
    const confused = LOOKALIKES.flatMap((left) =>
      LOOKALIKES.filter((right) => left !== right && areEqual(left, right)).map(
        (right) => `${left} and ${right}`,
      ),
    );
    expect(confused).toEqual([]);
  });
});

describe("a snapshot", () => {
  it.each(SUBJECTS)("tells $name by its value", ({ make }) => {
    expect(format(make(1))).not.toBe(format(make(2)));
    expect(format(make(1))).toBe(format(make(1)));
  });

  it("tells lookalikes apart", () => {
    const texts = [...LOOKALIKES, RubyHash.of("1", 2), range(1, null), range(2, null)].map(
      (value) => format(value),
    );
    expect(texts.filter((text, i) => texts.indexOf(text) !== i)).toEqual([]);
  });
});
