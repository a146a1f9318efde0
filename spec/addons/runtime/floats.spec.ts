import * as main from "ruby-enumerable";
import { float, Random, range, rb, RubyFloat, sym } from "ruby-enumerable";
import { proc, send } from "ruby-enumerable/runtime";
import { exactTwin } from "../../support/oracle";
import { sameCall } from "./support";

describe("the runtime's Floats", () => {
  it("stay Floats through every operator", () => {
    const values = [7, -2, 0.5, 2.5, float(2)];
    for (const name of ["+", "-", "*", "/", "%", "<", "==", "eql?", "coerce"]) {
      for (const left of values) for (const right of values) sameCall(left, name, right);
    }
    sameCall(6.25, "**", 0.5);
    sameCall(2, "**", 70);
    sameCall(1, "+", null);
    sameCall(1, "/", 0);
    sameCall(1.5, "/", 0);
  });

  it("come from conversions", () => {
    exactTwin("7.to_f / 2", () => send(send(7, "to_f"), "/", [2]));
    exactTwin("[1, nil].map(&:to_f)", () => rb([1, null]).map(proc("to_f")));
    expect(send(-0.5, "abs")).toBeInstanceOf(RubyFloat);
  });

  it("come from sum and inject", () => {
    sameCall([0.5, 0.5], "sum");
    sameCall([1, 2], "sum");
    sameCall([0.1, 0.2, 0.3], "sum", 0.4);
    sameCall([0.5, 4], "inject", sym("*"));
    sameCall([2], "reduce", 0.5, sym("*"));
    sameCall([2 ** 40, 2 ** 40, 3], "inject", sym("*"));
    sameCall([], "inject");
    sameCall(range(1, 10 ** 9), "sum");
    exactTwin("[[1, 2], [3, 4]].sum { |a, b| a / 2.0 }", () =>
      send(
        [
          [1, 2],
          [3, 4],
        ],
        "sum",
        [],
        (a: number, _b: number) => a / 2,
      ),
    );
  });

  it("come from step and rand", () => {
    exactTwin("1.step(2, 0.5).to_a", () => send(send(1, "step", [2, 0.5]), "to_a"));
    exactTwin("1.step(by: 0.5, to: 2).to_a", () =>
      send(send(1, "step", [rb({ [sym("by")]: 0.5, [sym("to")]: 2 })]), "to_a"),
    );
    exactTwin("(1..2.5).step(1).to_a", () => send(send(range(1, 2.5), "step", [1]), "to_a"));
    expect(send(Random.new(1), "rand")).toBeInstanceOf(RubyFloat);
    expect(send(Random.new(42), "rand", [100])).toBe(51);
  });

  it("are never a stand-in for a Rational or a Complex", () => {
    expect(() => send(2, "**", [-1])).toThrow("Rational is not supported");
    expect(() => send(-8, "**", [0.5])).toThrow("Complex is not supported");
  });

  it("leave the main entry as it was", () => {
    expect(main.send(7, "to_f")).toBe(7);
    expect(main.send([0.5, 0.5], "sum")).toBe(1);
    expect(main.respondTo(1, "abs2")).toBe(false);
  });
});
