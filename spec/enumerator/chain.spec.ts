import { Enumerator, loop, range, rb, RubyHash } from "ruby-enumerable";
import { COUNTED, counted, Part, PART, several, SEVERAL } from "./fixtures";
import { twin, untyped } from "../support/oracle";

describe("Enumerator::Chain", () => {
  it("is made by new, chain and +", () => {
    twin(
      "[Enumerator::Chain.new, Enumerator::Chain.new([1], 2..3), [1].chain, [1].each + [2] + [3]].map { [it, it.to_a, it.size] }",
      () =>
        [
          new Enumerator.Chain(),
          new Enumerator.Chain([1], range(2, 3)),
          rb([1]).chain(),
          rb([1]).each().plus([2]).plus([3]),
        ].map((e) => [e, e.toA(), e.size()]),
    );
  });

  it("opens a part only when it is reached", () => {
    twin(`${PART}; part.new("a").chain(part.new("b"), 1).first(2)`, (log) =>
      new Part(log, "a").chain(new Part(log, "b"), untyped(1)).first(2),
    );
    twin("[1].chain(2).to_a", () => rb([1]).chain(untyped(2)).toA());
  });

  it("passes the arguments of each to every part", () => {
    twin(`${PART}; part.new("a").chain(part.new("b")).each(1, 2) { log(it) }`, (log) =>
      new Part(log, "a").chain(new Part(log, "b")).each(1, 2, (s) => log(s)),
    );
  });

  it("keeps several values apart", () => {
    twin(`${SEVERAL}; several.chain({1 => 2}).each { |*a| log(a) }.size`, (log) =>
      several()
        .chain(RubyHash.of(1, 2))
        .each((...a) => log(a))
        .size(),
    );
  });

  it("hands the block's answer to each part", () => {
    twin("a = [1, 2]; (a.map! + []).each { -it }; a", () =>
      rb([1, 2]).tap((a) =>
        a
          .mapBang()
          .plus([])
          .each((n) => -n),
      ),
    );
  });

  it("stops adding sizes at the first that is no Integer", () => {
    twin(
      `${PART}; [nil, Float::INFINITY, "x", 1.5, 2**64].map { part.new("a").chain(part.new("b", it), part.new("c")).size }`,
      (log) =>
        rb([null, Infinity, "x", 1.5, 2n ** 64n]).map((size) =>
          new Part(log, "a").chain(new Part(log, "b", size), new Part(log, "c")).size(),
        ),
    );
  });

  it("rewinds backwards from the part that it reached, once", () => {
    twin(
      `${PART}; e = Enumerator::Chain.new(*%w[a b c].map { part.new(it) }); e.rewind; e.first(2); e.rewind.rewind; e.to_a; e.rewind`,
      (log) => {
        const e = new Enumerator.Chain(...["a", "b", "c"].map((name) => new Part(log, name)));
        e.rewind();
        e.first(2);
        e.rewind().rewind();
        e.toA();
        return e.rewind();
      },
    );
  });

  it("copies its place with dup", () => {
    twin(`${PART}; part.new("a").chain([1]).tap(&:first).dup.rewind`, (log) =>
      new Part(log, "a")
        .chain([1])
        .tap((e) => e.first())
        .dup()
        .rewind(),
    );
  });

  it("is lazy if a part is", () => {
    twin("[[1].chain([2].lazy), [1].each + [2].lazy, [1].lazy + [2], [1].lazy.chain([2])]", () => [
      rb([1]).chain(rb([2]).lazy()),
      rb([1])
        .each()
        .plus(rb([2]).lazy()),
      rb([1]).lazy().plus([2]),
      rb([1]).lazy().chain([2]),
    ]);
  });

  it("can be rewound when it is frozen", () => {
    twin("Enumerator::Chain.new([1]).freeze.rewind", () =>
      new Enumerator.Chain([1]).freeze().rewind(),
    );
  });

  it("can be subclassed", () => {
    twin("class MyChain < Enumerator::Chain; end; e = MyChain.new([1]); [e, e + [2]]", () => {
      class MyChain extends Enumerator.Chain {}
      const e = new MyChain([1]);
      return [e, e.plus([2])];
    });
  });

  it("shows itself inside itself, and in to_s", () => {
    twin("a = []; e = Enumerator::Chain.new(a); a << e; [e, e.to_s]", () => {
      const a: unknown[] = [];
      const e = new Enumerator.Chain(a);
      a.push(e);
      return [e, e.toS()];
    });
  });

  it("pauses under next as an enumerator over it does in Ruby", () => {
    twin(
      `${COUNTED}; e = counted(1).chain(counted(2)).to_enum; loop { log(e.peek, e.next) }`,
      (log) => {
        const e = counted(log, 1).chain(counted(log, 2));
        return loop(() => log(e.peek(), e.next()));
      },
    );
  });
});
