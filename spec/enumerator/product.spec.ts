import { Enumerator, loop, range, rb, RubyArray, RubyHash } from "ruby-enumerable";
import { COUNTED, counted, Part, PART, several, SEVERAL } from "./fixtures";
import { twin, untyped } from "../support/oracle";

describe("Enumerator::Product", () => {
  it("varies the last operand fastest", () => {
    twin(`${COUNTED}; Enumerator.product(counted(2), counted(2)) { log(it) }`, (log) =>
      Enumerator.product(counted(log, 2), counted(log, 2), (pair) => log(pair)),
    );
  });

  it("yields one empty tuple for no operands", () => {
    twin("e = Enumerator.product; [e, e.size, e.to_a]", () => {
      const e = Enumerator.product();
      return [e, e.size(), e.toA()];
    });
  });

  it("yields each tuple as one value, and answers itself", () => {
    twin("Enumerator::Product.new([1], {2 => 3}).each { |*a| log(a) }", (log) =>
      new Enumerator.Product([1], RubyHash.of(2, 3)).each((...a) => log(a)),
    );
    twin(`${SEVERAL}; Enumerator.product(several).to_a`, () => Enumerator.product(several()).toA());
  });

  it("asks an operand for each_entry", () => {
    twin("o = Object.new; def o.each_entry = yield(1); Enumerator.product(o, [2]).to_a", () =>
      Enumerator.product(
        untyped({ eachEntry: (block: (n: number) => void) => block(1) }),
        [2],
      ).toA(),
    );
    twin("Enumerator.product([1], 2).to_a", () => Enumerator.product([1], untyped(2)).toA());
    twin("Enumerator.product([], 2).to_a", () => Enumerator.product([], untyped(2)).toA());
  });

  it("multiplies sizes exactly", () => {
    twin("Enumerator.product(*[1..1001] * 7).size", () =>
      Enumerator.product(...RubyArray.new(7, range(1, 1001))).size(),
    );
    twin("Enumerator.product(1.., []).size", () => Enumerator.product(range(1, null), []).size());
    twin('Enumerator.product(1.., "a".."b").size', () =>
      Enumerator.product(range(1, null), range("a", "b")).size(),
    );
    twin("Enumerator.product(Object.new, [1]).size", () =>
      Enumerator.product(untyped(new (class {})()), [1]).size(),
    );
  });

  it("has no size if an operand's is a Float or no number", () => {
    twin(
      `${PART}; [nil, 0, Float::INFINITY, "x", 1.5].map { Enumerator.product(part.new("a", it), part.new("b", 3)).size }`,
      (log) =>
        rb([null, 0, Infinity, "x", 1.5]).map((size) =>
          Enumerator.product(new Part(log, "a", size), new Part(log, "b", 3)).size(),
        ),
    );
  });

  it("rewinds its operands in Ruby's order", () => {
    twin(`${PART}; Enumerator.product(part.new("a"), [1], part.new("b")).rewind`, (log) =>
      Enumerator.product(new Part(log, "a"), [1], new Part(log, "b")).rewind(),
    );
  });

  it("can be copied and shown", () => {
    twin("e = Enumerator.product(1..2, [3]).dup; [e, e.to_s, e.to_a]", () => {
      const e = Enumerator.product(range(1, 2), [3]).dup();
      return [e, e.toS(), e.toA()];
    });
    twin("a = []; e = Enumerator.product(a); a << e; e", () => {
      const a: unknown[] = [];
      const e = Enumerator.product(a);
      a.push(e);
      return e;
    });
  });

  it("refuses keywords", () => {
    twin("Enumerator.product([1], a: 1, b: 2)", () =>
      Enumerator.product([1], untyped({ a: 1, b: 2 })),
    );
    twin(
      "Enumerator::Product.new([1], a: 1)",
      () => new Enumerator.Product([1], untyped({ a: 1 })),
    );
  });

  it("takes endless operands", () => {
    twin("Enumerator.product(1.., 1..).first(2)", () =>
      Enumerator.product(range(1, null), range(1, null)).first(2),
    );
  });

  it("pauses under next as an enumerator over it does in Ruby", () => {
    twin(
      `${COUNTED}; e = Enumerator.product(counted(2), counted(2)).to_enum; loop { log(e.peek, e.next) }`,
      (log) => {
        const e = Enumerator.product(counted(log, 2), counted(log, 2));
        return loop(() => log(e.peek(), e.next()));
      },
    );
  });

  it("refuses a JavaScript iterator where it would be read twice", () => {
    expect(() => Enumerator.product([1, 2], [3].values())).toThrow(/only once/);
  });
});
