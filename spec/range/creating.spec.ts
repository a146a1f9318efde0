import { range, Range, rb, sym } from "ruby-enumerable";
import { Version, VERSION } from "../enumerator/fixtures";
import { twin, untyped } from "../support/oracle";

describe("Range.new", () => {
  it("knows its ends", () => {
    twin(
      '[1..2, 1...2, 1.., ..2, nil..nil, nil...nil, "a".."b", :a..:b, [1]..[2]].map { [it, it.to_s, it.begin, it.end, it.exclude_end?, it.frozen?] }',
      () =>
        [
          range(1, 2),
          new Range(1, 2, true),
          range(1, null),
          range(null, 2),
          range(null, null),
          range(null, null, true),
          range("a", "b"),
          range(sym("a"), sym("b")),
          range([1], [2]),
        ].map((r) => [r, r.toS(), r.begin(), r.end(), r.excludeEnd(), r.isFrozen()]),
    );
  });

  it("compares its ends once", () => {
    twin(`${VERSION}; v[1]..v[2]`, (log) => range(new Version(log, 1), new Version(log, 2)));
  });

  it("refuses ends that cannot be compared", () => {
    twin('Range.new(1, "a")', () => range(1, untyped("a")));
    twin("Range.new(Object.new, Object.new)", () => range(new (class {})(), new (class {})()));
    twin("Range.new(Float::NAN, 1)", () => range(NaN, 1));
  });

  it("takes any true value for exclusion", () => {
    twin("Range.new(1, 2, 0)", () => range(1, 2, untyped(0)));
  });

  it("is not frozen in a subclass", () => {
    twin("Class.new(Range).new(1, 2).then { [it.frozen?, it == (1..2), it.dup.to_a] }", () => {
      const r = new (class extends Range<number> {})(1, 2);
      return [r.isFrozen(), r.equals(range(1, 2)), r.dup().toA()];
    });
  });

  it("can be copied", () => {
    twin("[(1..2).dup, (1..2).dup.frozen?, (1..2).clone.frozen?]", () => [
      range(1, 2).dup(),
      range(1, 2).dup().isFrozen(),
      range(1, 2).clone().isFrozen(),
    ]);
  });
});

describe("Range#==, #eql? and #hash", () => {
  it("go by the ends and the exclusion", () => {
    twin(
      "[1..2, 1...2, 1...3, [1, 2]].map { [(1..2) == it, (1..2).eql?(it), (1..2).hash == it.hash] }",
      () =>
        [range(1, 2), range(1, 2, true), range(1, 3, true), rb([1, 2])].map((o) => [
          range(1, 2).equals(o),
          range(1, 2).eql(o),
          range(1, 2).hash() === o.hash(),
        ]),
    );
    twin(`${VERSION}; a, b = v[1]..v[2], v[1]..v[2]; [a == b, a.eql?(b)]`, (log) => {
      const make = () => range(new Version(log, 1), new Version(log, 2));
      const [a, b] = [make(), make()];
      return [a.equals(b), a.eql(b)];
    });
  });
});
