import { Enumerable, Enumerator, proc, range, rb, RubyHash, sym, values } from "ruby-enumerable";
import { twin, untyped, type Log } from "../support/oracle";

describe("an iteration that the client supplies", () => {
  const CLIENT = "def rule(n) = [1, 10, 100].each { yield n * it }";
  function* rule(n: number) {
    for (const scale of [1, 10, 100]) yield n * scale;
  }

  it("is written with a bare yield", () =>
    twin(`${CLIENT}; to_enum(:rule, 5).each { log it }; nil`, (log) => {
      new Enumerator(
        () => null,
        function* () {
          yield* rule(5);
        },
      ).each((n) => log(n));
    }));

  it("can be a class's own each, which answers an Enumerator without a block", () =>
    twin(
      `c = Class.new { include Enumerable; def each = block_given? ? [5, 50, 500].each { yield it } : to_enum }
       [c.new.to_a, c.new.each.next]`,
      () => {
        class Scaled extends Enumerable()<number> {
          override each(block: (n: number) => unknown) {
            for (const n of rule(5)) block(n);
          }
        }
        return [new Scaled().toA(), new Scaled().toEnum().next()];
      },
    ));

  it("can take the yielder as a proc", () =>
    twin("Enumerator.new { |y| out = y.to_proc; out.(5); out.(50); out.(500) }.to_a", () =>
      new Enumerator<number>((y) => {
        const out = y.toProc();
        for (const n of rule(5)) out(n);
      }).toA(),
    ));

  it("can push to the yielder, and be given its start by each", () =>
    twin("Enumerator.new { |y, n| y << n << n * 10 << n * 100 }.to_a(5)", () =>
      new Enumerator<number>((y, n: number) =>
        y
          .push(n)
          .push(n * 10)
          .push(n * 100),
      ).toA(5),
    ));

  it("can be an array that is filled first", () =>
    twin("([] << 5 << 50 << 500).each { log it }", (log) =>
      rb<number>([])
        .push(5)
        .push(50)
        .push(500)
        .each((n) => log(n)),
    ));

  it("asks for pages until one is short", () =>
    twin(
      `Enumerator.new { |y| 1.step { |page| rows = (1..250).drop(log(page) * 100 - 100).take(100)
         y << rows; break if rows.size < 100 } }.map { log it.size }`,
      (log) =>
        new Enumerator(function* () {
          for (let page = 1; ; page++) {
            const rows = range(1, 250)
              .drop(log(page) * 100 - 100)
              .take(100);
            yield rows;
            if (rows.size() < 100) break;
          }
        }).map((rows) => log(rows.size())),
    ));
});

describe("an Enumerator subclass that joins its parts", () => {
  const JOINED = `joined = Class.new(Enumerator) {
    def initialize(parts) = super() { |y| parts.each { |part| part.to_enum.each(&y) } } }`;
  class Joined<T> extends Enumerator<T> {
    constructor(parts: { toEnum(): Enumerator<T> }[]) {
      super((y) => rb(parts).each((part) => part.toEnum().each((value) => y.yield(value))));
    }
  }

  it("has all of Enumerable", () =>
    twin(`${JOINED}; e = joined.new([[1, 2, 3], [4, 5]]); [e.to_a, e.first, e.map(&:succ)]`, () => {
      const e = new Joined([rb([1, 2, 3]), rb([4, 5])]);
      return [e.toA(), e.first(), e.map(proc("succ"))];
    }));

  it("opens a part when it gets there, and closes it on an early stop", () =>
    twin(
      `${JOINED}
       part = ->(n) { Enumerator.new { |y| begin; log "open", n; y << n << -n; ensure log "close", n; end } }
       joined.new([1, 2, 3].map(&part)).first(3)`,
      (log) => {
        const part = (n: number) =>
          new Enumerator<number>((y) => {
            try {
              log("open", n);
              y.push(n).push(-n);
            } finally {
              log("close", n);
            }
          });
        return new Joined([1, 2, 3].map(part)).first(3);
      },
    ));
});

/** Two operands that note when they are rewound, around one that cannot be. */
const REWINDABLE = `a, b = [1, 2].map { |n| e = [n].each; me = self
  e.define_singleton_method(:rewind) { me.log n }; e }`;
function rewindable(log: Log, n: number) {
  return Object.assign(rb([n]).each(), { rewind: () => log(n) });
}

describe("a chain", () => {
  it("reads its parts in turn, and adds up their sizes", () =>
    twin("e = Enumerator::Chain.new(1..3, [4, 5]); [e.to_a, e.size, e]", () => {
      const e = new Enumerator.Chain(range(1, 3), [4, 5]);
      return [e.toA(), e.size(), e];
    }));

  it("comes from chain and from +", () =>
    twin("[(1..3).chain([4, 5]), (1..3).each + [4, 5]]", () => [
      range(1, 3).chain([4, 5]),
      range(1, 3).each().plus([4, 5]),
    ]));

  it("hands the arguments of each to every part", () =>
    twin("e = Enumerator.new { |y, n| y << n }; e.chain(e).each(7) { log it }; nil", (log) => {
      const e = new Enumerator<number>((y, n: number) => y.push(n));
      e.chain(e).each(7, (n) => log(n));
    }));

  it("has no size, or an infinite one, if a part does", () =>
    twin("[[1].chain(Enumerator.new {}).size, [1].chain(1..).size]", () => [
      rb([1])
        .chain(new Enumerator(() => null))
        .size(),
      rb([1]).chain(range(1, null)).size(),
    ]));

  it("rewinds its parts last to first", () =>
    twin(`${REWINDABLE}; e = Enumerator::Chain.new(a, [0], b); e.to_a; e.rewind; nil`, (log) => {
      const e = new Enumerator.Chain(rewindable(log, 1), [0], rewindable(log, 2));
      e.toA();
      e.rewind();
    }));
});

describe("the Product class", () => {
  it("varies its last operand fastest", () =>
    twin("Enumerator::Product.new(1..9, %w[top bottom]).each { |n, half| log n, half }", (log) =>
      new Enumerator.Product(range(1, 9), ["top", "bottom"]).each((n, half) => log(n, half)),
    ));

  it("multiplies the sizes", () =>
    twin("e = Enumerator::Product.new(1..3, [4, 5]); [e.to_a, e.size, e.dup]", () => {
      const e = new Enumerator.Product(range(1, 3), [4, 5]);
      return [e.toA(), e.size(), e.dup()];
    }));

  it("has no size, or an infinite one, if an operand does", () =>
    twin("[Enumerator.new {}, 1..].map { Enumerator::Product.new([1], it).size }", () =>
      [new Enumerator(() => null), range(1, null)].map((e) =>
        new Enumerator.Product([1], e).size(),
      ),
    ));

  it("rewinds its operands first to last", () =>
    twin(`${REWINDABLE}; Enumerator::Product.new(a, [0], b).rewind; nil`, (log) => {
      new Enumerator.Product(rewindable(log, 1), [0], rewindable(log, 2)).rewind();
    }));
});

describe("the operands of a product", () => {
  it("take one place each, however many values they yield", () =>
    twin("Enumerator.product(Enumerator.new { it.yield 1, 2 }, [3]).to_a", () =>
      Enumerator.product(
        new Enumerator(function* () {
          yield values(1, 2);
        }),
        [3],
      ).toA(),
    ));

  it("may be none, which gives one empty tuple", () =>
    twin("Enumerator.product { log it }", (log) => Enumerator.product((tuple) => log(tuple))));

  it("cannot be keywords", () =>
    twin("Enumerator.product([1], depth: 2)", () =>
      Enumerator.product([1], untyped({ depth: 2 })),
    ));
});

describe("Enumerator.product", () => {
  it("answers a Product", () =>
    twin("e = Enumerator.product(1..3, %w[A B]); [e, e.map { |n, s| [n, s] * '-' }]", () => {
      const e = Enumerator.product(range(1, 3), ["A", "B"]);
      return [e, e.map((n, s) => `${n}-${s}`)];
    }));

  it("can be built by wrapping a block in one loop for each operand", () =>
    twin("Enumerator.product(1..3, %w[A B]) { log it }", (log) => {
      type Inner = (chosen: unknown[]) => unknown;
      const operands: Enumerable[] = [range(1, 3), rb(["A", "B"])];
      const run = rb(operands)
        .reverse()
        .inject<Inner>(
          log,
          (inner, operand) => (chosen) => operand.eachEntry((value) => inner([...chosen, value])),
        );
      run([]);
    }));
});

describe("a product beside loops and arithmetic", () => {
  it("has the order of nested each", () =>
    twin("Enumerator.product(1..3, %w[A B]) { |n, s| log n, s }", (log) => {
      range(1, 3).each((n) => rb(["A", "B"]).each((s) => log(n, s)));
    }));

  it("has a power for its size, down to the zeroth", () =>
    twin("[2, 1, 0].map { e = Enumerator.product(*[0..2] * it); [e.size, e.to_a] }", () =>
      rb([2, 1, 0]).map((n) => {
        const e = Enumerator.product(...rb([range(0, 2)]).times(n));
        return [e.size(), e.toA()];
      }),
    ));
});

describe("the order of calls in a chain of enumerators", () => {
  const letters = () => rb(["e", "d", "c", "b", "a"]);

  it("groups bare elements when group_by comes first", () =>
    twin("%w[e d c b a].group_by.each_with_index { |_, i| i % 3 }", () =>
      letters()
        .groupBy()
        .eachWithIndex((_, i) => i % 3),
    ));

  it("groups pairs when each_with_index comes first", () =>
    twin("%w[e d c b a].each_with_index.group_by { |_, i| i % 3 }", () =>
      letters()
        .eachWithIndex()
        .groupBy((_, i) => i % 3),
    ));

  it("nests a pair for each each_with_index", () =>
    twin("e = [1, 2, 3]; 4.times { e = e.each_with_index }; [e, e.to_a]", () => {
      const e = rb([1, 2, 3]).eachWithIndex().eachWithIndex().eachWithIndex().eachWithIndex();
      return [e, e.toA()];
    }));
});

describe("block parameters in a chain of enumerators", () => {
  it("take the inner pair apart", () =>
    twin("[1, 2, 3].each_with_object({}).with_index { |(n, h), i| h[n] = i }", () =>
      rb([1, 2, 3])
        .eachWithObject(RubyHash.new<number, number>())
        .withIndex(([n, h], i) => h.set(n, i)),
    ));

  it("match what each link yields", () =>
    twin(
      "a = [1, 2, 3].each_with_object({}); b = a.with_index; [a, a.to_a, b, b.to_a, b.first]",
      () => {
        const a = rb([1, 2, 3]).eachWithObject({});
        const b = a.withIndex();
        return [a, a.toA(), b, b.toA(), b.first()];
      },
    ));

  it("get nil where there are too few values", () =>
    twin("[[[1, {}], 0]].map { |a, b, c| [a, b, c] }", () =>
      rb<unknown[]>([[[1, {}], 0]]).map((a, b, c) => [a, b, c]),
    ));

  it("reach any depth", () =>
    twin(
      "[[[1, [2, 3], [[4, 5], {a: 6}]], 7]].map { |(a, (b, c), ((d, e), f)), g| [a, b, c, d, e, f, g] }",
      () =>
        rb<[[number, number[], [number[], object]], number]>([
          [[1, [2, 3], [[4, 5], { [sym("a")]: 6 }]], 7],
        ]).map(([a, [b, c], [[d, e], f]], g) => [a, b, c, d, e, f, g]),
    ));

  it("follow three links", () =>
    twin(
      "[1, 2, 3].each_with_object('first').with_index.each_with_object('second') { |((n, a), i), b| log n, a, i, b }",
      (log) =>
        rb([1, 2, 3])
          .eachWithObject("first")
          .withIndex()
          .eachWithObject("second", ([[n, a], i], b) => log(n, a, i, b)),
    ));
});
