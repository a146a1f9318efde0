import { Comparable, range, rb, sym } from "ruby-enumerable";
import { attempt, Version, VERSION } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

const FIXED =
  "class Fixed; include Comparable; def initialize(answer) = @answer = answer; def <=>(_) = @answer; end";

class Fixed extends Comparable() {
  constructor(readonly answer: unknown) {
    super();
  }
  compare() {
    return this.answer;
  }
}

describe("Comparable's operators", () => {
  it("call <=> once each", () => {
    twin(
      `${VERSION}; [1, 2, 3].map { a, b = v[2], v[it]; [a < b, a <= b, a == b, a >= b, a > b] }`,
      (log) =>
        [1, 2, 3].map((n) => {
          const [a, b] = [new Version(log, 2), new Version(log, n)];
          return [a.lt(b), a.le(b), a.equals(b), a.ge(b), a.gt(b)];
        }),
    );
  });

  it("read any number as its sign", () => {
    twin(`${FIXED}; [0.1, -(2**70), 0].map { a = Fixed.new(it); [a < 1, a == 1, a > 1] }`, () =>
      [0.1, -(2n ** 70n), 0].map((answer) => {
        const a = new Fixed(answer);
        return [a.lt(1), a.equals(1), a.gt(1)];
      }),
    );
  });

  it("name the other side when <=> answers nil", () => {
    twin(
      `${FIXED}; [1, nil, "a", :a, 1.5, [1], true].map { Fixed.new(nil) < it rescue $!.message }`,
      () =>
        [1, null, "a", sym("a"), 1.5, [1], true].map((other) =>
          attempt(() => new Fixed(null).lt(other)),
        ),
    );
  });

  it("refuse an answer that is no number", () => {
    twin(`${FIXED}; Fixed.new("a") == 1`, () => new Fixed("a").equals(1));
  });
});

describe("Comparable#==", () => {
  it("is true for the object itself, and false for nil from <=>", () => {
    twin(`${FIXED}; a = Fixed.new(nil); [a == a, a == 1]`, () => {
      const a = new Fixed(null);
      return [a.equals(a), a.equals(1)];
    });
  });

  it("survives a <=> that calls it, or none at all", () => {
    twin(
      "Class.new { include Comparable; def <=>(other) = self == other ? 0 : nil }.new == 1",
      () =>
        new (class extends Comparable() {
          compare(other: unknown) {
            return this.equals(other) ? 0 : null;
          }
        })().equals(1),
    );
    twin("Class.new { include Comparable }.new == 1", () => new (Comparable())().equals(1));
  });

  it("is what collections search by, but not what they hash by", () => {
    twin(`${VERSION}; [[v[1]].include?(v[1]), [v[1], v[1]].uniq]`, (log) => [
      rb([new Version(log, 1)]).include(new Version(log, 1)),
      rb([new Version(log, 1), new Version(log, 1)]).uniq(),
    ]);
  });
});

describe("Comparable#between?", () => {
  it("includes both limits, and stops at the first that fails", () => {
    twin(`${VERSION}; (0..4).map { v[it].between?(v[1], v[3]) }`, (log) =>
      range(0, 4).map((n) => new Version(log, n).between(new Version(log, 1), new Version(log, 3))),
    );
  });
});

describe("Comparable#clamp", () => {
  it("takes two limits or a range", () => {
    twin(`${VERSION}; (0..4).map { [v[it].clamp(v[1], v[3]), v[it].clamp(v[1]..v[3])] }`, (log) => {
      const v = (n: number) => new Version(log, n);
      return range(0, 4).map((n) => [v(n).clamp(v(1), v(3)), v(n).clamp(range(v(1), v(3)))]);
    });
  });

  it("takes open limits", () => {
    twin(
      `${VERSION}; [v[0].clamp(v[1]...), v[5].clamp(..v[3]), v[5].clamp(nil, nil), v[5].clamp(nil, v[3])]`,
      (log) => {
        const v = (n: number) => new Version(log, n);
        return [
          v(0).clamp(range(v(1), null, true)),
          v(5).clamp(range(null, v(3))),
          v(5).clamp(null, null),
          v(5).clamp(null, v(3)),
        ];
      },
    );
  });

  it("refuses wrong limits", () => {
    twin(`${FIXED}; Fixed.new(0).clamp(2, 1)`, () => new Fixed(0).clamp(2, 1));
    twin(`${FIXED}; Fixed.new(0).clamp(1...2)`, () => new Fixed(0).clamp(range(1, 2, true)));
    twin(`${FIXED}; Fixed.new(0).clamp(1)`, () => new Fixed(0).clamp(untyped(1)));
    twin(`${FIXED}; Fixed.new(0).clamp(1, "a")`, () => new Fixed(0).clamp(1, untyped("a")));
  });
});

describe("the Comparable mixin", () => {
  it("keeps a base class, and shows in instanceof", () => {
    class Base {
      constructor(readonly n: number) {}
    }
    class Ranked extends Comparable(Base) {
      compare(other: Ranked) {
        return this.n - other.n;
      }
    }
    expect(new Ranked(1).lt(new Ranked(2))).toBe(true);
    expect(new Ranked(1)).toBeInstanceOf(Base);
    expect(new Ranked(1)).toBeInstanceOf(Comparable);
    expect(new Base(1)).not.toBeInstanceOf(Comparable);
  });
});
