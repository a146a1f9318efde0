import { Random, rb, RubyArray, send, range } from "ruby-enumerable";
import { twin, untyped } from "../../support/oracle";

describe("Array", () => {
  it("collects permutation(nil), although its size is an error", () => {
    twin("[1, 2].permutation(nil).to_a", () => send(send([1, 2], "permutation", [null]), "to_a"));
  });

  it("selects what is at a position after the block has run", () => {
    twin("a = [2]; a.select { a.clear }", () => {
      const a = rb([2]);
      return a.select(() => a.clear());
    });
  });

  it("asks a comparator's answer whether it is greater than zero", () => {
    twin("[1, 2].max { false }", () => rb([1, 2]).max(() => untyped(false)));
    twin("[1, 2].minmax { [] }", () => rb([1, 2]).minmax(() => untyped([])));
  });

  it("pads up to an empty span that fill is given", () => {
    twin("[1].fill(9, 3, 0)", () => rb([1]).fill(9, 3, 0));
  });

  it("steps backwards from before the start of an endless range that excludes its end", () => {
    twin("[0, 1, 2, 3][(2...).step(-1)]", () =>
      rb([0, 1, 2, 3]).get(range(2, null, true).step(-1)),
    );
  });

  it("zips with a partner as it was before the block changed it", () => {
    twin("a = [1, 2]; a.zip(a) { log(it); a.fill(0) }", (log) => {
      const a = rb([1, 2]);
      return a.zip(a, (row) => [log(row), a.fill(0)]);
    });
  });

  it("spreads a lone element in zip with no partner", () => {
    twin("[[1]].zip { |a, b| log(a) }", (log) => send([[1]], "zip", [], (a, _b) => log(a)));
  });

  it("shows a subclass's index under that name", () => {
    twin("Class.new(Array)[1].index", () => class extends RubyArray {}.of(1).index());
  });

  it("sums without compensation from a Float", () => {
    twin("[0.3, 1e-7, 1e-7].sum(0.3)", () => rb([0.3, 1e-7, 1e-7]).sum(0.3));
  });

  it("gives an empty array's least index as 0", () => {
    twin("[][-6, 1] = 2", () => send([], "[]=", [-6, 1, 2]));
  });

  it("counts the arguments of clone apart from its keywords", () => {
    twin("[].clone(2)", () => send([], "clone", [2]));
  });

  it("packs any letter as a hex digit", () => {
    twin('["xyz"].pack("H*").bytes', () => [...rb(["xyz"]).pack("H*")]);
  });

  it("shuffles as Ruby does with a seed whose top word is 1", () => {
    twin("[*1..9].shuffle(random: Random.new(2**64))", () =>
      RubyArray.new(9, (i) => i + 1).shuffle({ random: new Random(2n ** 64n) }),
    );
  });
});

describe("Array#zip on an empty array", () => {
  it("still converts its partner", () => {
    twin("class Odd; def to_ary = 1; end; [].zip(Odd.new)", () => {
      class Odd {
        toAry = () => 1;
      }
      return rb([]).zip(untyped(new Odd()));
    });
  });
});

describe("Array#zip with a partner that changes the receiver", () => {
  it("makes a row for each element that it had before", () => {
    twin("a = [1, 2]; a.zip(Enumerator.new { |y| a << 3; y << 4 << 5 })", () => {
      const a = rb([1, 2]);
      return a.zip({
        *[Symbol.iterator]() {
          a.push(3);
          yield* [4, 5];
        },
      });
    });
  });
});
