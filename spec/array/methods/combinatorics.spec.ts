import { range, RubyArray } from "ruby-enumerable";
import { like } from "../../core/fixtures";
import {
  describeBlockless,
  describeCounted,
  describePaired,
  describePlain,
  describeYielding,
} from "../behaviours";

describePlain({
  product: (a) => a.product(),
  "product([])": (a) => a.product([]),
  "product([1, 2], [3])": (a) => a.product([1, 2], [3]),
  "permutation.to_a": (a) => a.permutation().toA(),
  "combination(2).to_a": (a) => a.combination(2).toA(),
  "permutation(2).to_a": (a) => a.permutation(2).toA(),
  "repeated_combination(2).to_a": (a) => a.repeatedCombination(2).toA(),
  "repeated_permutation(2).to_a": (a) => a.repeatedPermutation(2).toA(),
});

describeCounted({
  "combination(x).first(30)": (a, x) => a.combination(x).first(30),
  "combination(x).size": (a, x) => a.combination(x).size(),
  "permutation(x).first(30)": (a, x) => a.permutation(x).first(30),
  "permutation(x).size": (a, x) => a.permutation(x).size(),
  "repeated_combination(x).first(30)": (a, x) => a.repeatedCombination(x).first(30),
  "repeated_combination(x).size": (a, x) => a.repeatedCombination(x).size(),
  "repeated_permutation(x).first(30)": (a, x) => a.repeatedPermutation(x).first(30),
  "repeated_permutation(x).size": (a, x) => a.repeatedPermutation(x).size(),
});

describePaired({
  "product(x)": (a, x) => a.product(x),
});

describeYielding({
  "product([0], &b)": (a, b) => a.product([0], b),
  "combination(1, &b)": (a, b) => a.combination(1, b),
  "permutation(1, &b)": (a, b) => a.permutation(1, b),
  "repeated_combination(1, &b)": (a, b) => a.repeatedCombination(1, b),
  "repeated_permutation(1, &b)": (a, b) => a.repeatedPermutation(1, b),
});

describeBlockless({
  permutation: (a) => a.permutation(),
  "combination(2)": (a) => a.combination(2),
  "permutation(2)": (a) => a.permutation(2),
  "repeated_combination(2)": (a) => a.repeatedCombination(2),
  "repeated_permutation(2)": (a) => a.repeatedPermutation(2),
});

describe("Array#product", () => {
  it("refuses a result that is too big", () => {
    like("a = (1..300).to_a; a.product(*[a] * 9)", () => {
      const a = range(1, 300).toA();
      return a.product(...RubyArray.new(9, a));
    });
  });
});

describe("Array's combinatorial enumerators", () => {
  it("have exact sizes past 2^53", () => {
    like(
      "a = (1..70).to_a; [a.combination(35), a.permutation, a.repeated_combination(30), a.repeated_permutation(20)].map(&:size)",
      () => {
        const a = range(1, 70).toA();
        return [
          a.combination(35),
          a.permutation(),
          a.repeatedCombination(30),
          a.repeatedPermutation(20),
        ].map((e) => e.size());
      },
    );
  });
});
