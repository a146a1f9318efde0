import { Random, range, rb, RubySet, send } from "ruby-enumerable";
import { twin, untyped } from "../../support/oracle";

describe("Hash", () => {
  it("names false itself when the block of to_h answers it", () => {
    twin('{"a" => 1}.to_h { false }', () => rb({ a: 1 }).toH(() => untyped(false)));
  });
});

describe("Set", () => {
  it("looks its members up in the other set for <=>", () => {
    twin("Set[[1]].compare_by_identity <=> Set[[1]]", () =>
      RubySet.of([1])
        .compareByIdentity()
        .compare(RubySet.of([1])),
    );
  });

  it("shows map! as collect!", () => {
    twin("Set[1].map!", () => RubySet.of(1).mapBang());
  });
});

describe("Range", () => {
  it("takes no elements without asking whether it can be iterated", () => {
    twin("([1]..).take(0)", () => range([1], null).take(0));
  });

  it("iterates for max with a count when it has no beginning", () => {
    twin('(.."b").max(0)', () => range(null, "b").max(0));
  });

  it("counts through strings of digits, keeping their width", () => {
    twin('("08".."011").to_a', () => range("08", "011").toA());
  });

  it("names the class of nil in overlap?", () => {
    twin("(1..2).overlap?(nil)", () => range(1, 2).overlap(untyped(null)));
  });

  it("is not frozen once it is duplicated", () => {
    twin("(1..2).dup.frozen?", () => range(1, 2).dup().isFrozen());
  });
});

describe("Integer", () => {
  it("takes only an Integer for lcm", () => {
    twin("1.lcm(nil)", () => send(1, "lcm", [null]));
  });

  it("refuses a Float in a bit operation", () => {
    twin("1 ^ 0.5", () => send(1, "^", [0.5]));
    twin("1 >> Float::INFINITY", () => send(1, ">>", [Infinity]));
  });
});

describe("Float", () => {
  it("refuses a remainder by zero", () => {
    twin("2.5.send(:%, 0)", () => send(2.5, "%", [0]));
  });
});

describe("Random", () => {
  it("counts the arguments of ==", () => {
    twin("Random.new(1).==(1, 2)", () => send(new Random(1), "==", [1, 2]));
  });
});
