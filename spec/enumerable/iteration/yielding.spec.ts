import { Enumerable, Enumerator, range, rb, RubyHash, RubySet, send } from "ruby-enumerable";
import { tableFor } from "../../../lib/dispatch/lookup";
import { transcript, untyped } from "../../support/oracle";

/** The methods whose block's answer is a value, or goes unused. All others judge it. */
const TAKE_ANY = new Set(
  `each each_entry each_index each_key each_pair each_value each_with_index each_with_object each_cons
   each_slice reverse_each cycle map map! collect collect! flat_map collect_concat inject reduce zip grep
   grep_v product combination permutation repeated_combination repeated_permutation fill fetch
   fetch_values delete merge merge! update transform_values transform_values! to_h step % tap to_enum
   enum_for with_index with_object`.split(/\s+/),
);

class Bag extends Enumerable()<number> {
  override each(block: (n: number) => unknown) {
    block(1);
  }
}

const RECEIVERS = {
  Array: () => rb([1, 2]),
  Hash: () => RubyHash.of(1, 2),
  Set: () => RubySet.of(1),
  Range: () => range(1, 2),
  Enumerator: () => rb([1]).each(),
  Lazy: () => rb([1]).lazy(),
  mixin: () => new Bag(),
};

describe.each(Object.entries(RECEIVERS))("an async block on %s", (owner, make) => {
  it("is refused wherever its answer is judged, before it runs, and nowhere else", () => {
    const methods = [...tableFor(make()).values()].filter(({ takesBlock }) => takesBlock);
    const refused = methods.filter(({ name, min }) => {
      let calls = 0;
      const args = min > 0 || name === "cycle" ? [1] : [];
      const isRefused = /^TypeError: .*rbAsync/.test(
        transcript(() => send(make(), name, args, async () => ++calls)),
      );
      return isRefused && calls === 0;
    });
    const judging = methods.filter(
      ({ name }) => !TAKE_ANY.has(name) || (owner === "Set" && /^(?:map|collect)!/.test(name)),
    );
    expect(refused.map(({ name }) => name)).toEqual(judging.map(({ name }) => name));
  });
});

describe("an async block", () => {
  const block = async () => false;

  it("is refused where an Enumerator hands its answer on", () => {
    expect(() => rb([1]).select().withIndex(block)).toThrow(/the block of select cannot be async/);
    expect(() => rb([1]).sortBy().eachWithIndex().each(block)).toThrow(/rbAsync/);
    expect(rb([1]).map().withIndex(block).first()).toBeInstanceOf(Promise);
  });

  it("is not judged by a Lazy's stage, which has had its own block", () => {
    const odd = rb([1])
      .lazy()
      .select((n) => n % 2 === 1);
    expect(odd.withIndex(block).force().inspect()).toBe("[1]");
    expect(() => odd.each(block)).not.toThrow();
  });

  it("is refused as a pattern, and as the maker of a Set's members", () => {
    expect(() => rb([1]).grep(block)).toThrow(/rbAsync/);
    expect(() => RubySet.new([1], block)).toThrow(/rbAsync/);
  });
});

describe("Enumerator.strict", () => {
  afterEach(() => void (Enumerator.strict = false));

  it("refuses to read a plain callback ahead, before it runs", () => {
    let runs = 0;
    const counting = new Enumerator<number>((y) => void y.yield(++runs));
    Enumerator.strict = true;
    for (const read of [
      () => counting.next(),
      () => counting.peek(),
      () => [...counting],
      () => range(1, 2).zip(counting),
      () => [...new Bag()],
    ]) {
      expect(transcript(read)).toMatch(/^FiberError: a plain callback cannot pause/);
    }
    expect([runs, counting.first(), rb([5]).each().next()]).toEqual([0, 1, 5]);
  });

  it("is off at first, and takes only a boolean", () => {
    expect(Enumerator.strict).toBe(false);
    expect(() => (Enumerator.strict = untyped("false"))).toThrow(TypeError);
  });
});
