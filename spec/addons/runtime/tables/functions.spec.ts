import { lambda, sym } from "ruby-enumerable";
import { proc, send } from "ruby-enumerable/runtime";
import { exactTwin } from "../../../support/oracle";

const pair = (a: unknown, b: unknown) => [a, b];
const strictPair = lambda(pair);
const next = lambda((n: number) => n + 1);
const double = lambda((n: number) => n * 2);

describe("a function", () => {
  it("is called as a proc or as a lambda", () => {
    exactTwin("f = proc { |a, b| [a, b] }; [f.call([1, 2]), f[1], f.yield(1, 2, 3)]", () => [
      send(pair, "call", [[1, 2]]),
      send(pair, "[]", [1]),
      send(pair, "yield", [1, 2, 3]),
    ]);
    exactTwin("->(a, b) { [a, b] }.call([1, 2])", () => send(strictPair, "call", [[1, 2]]));
    expect(send(strictPair, "call", [1, next])).toEqual([1, next]);
  });

  it("knows its arity", () => {
    exactTwin(
      "[proc { |a, b| }, ->(a, b) {}, ->(a, *b) {}, :a.to_proc].map { [_1.arity, _1.lambda?] }",
      () =>
        [pair, strictPair, lambda(pair, -2), proc("a")].map((fn) => [
          send(fn, "arity"),
          send(fn, "lambda?"),
        ]),
    );
  });

  it("curries", () => {
    exactTwin("->(a, b) { [a, b] }.curry[1][2]", () =>
      send(send(send(strictPair, "curry"), "[]", [1]), "[]", [2]),
    );
    exactTwin("->(a, b) {}.curry(3)", () => send(strictPair, "curry", [3]));
  });

  it("composes", () => {
    exactTwin("f, g = ->(n) { n + 1 }, ->(n) { n * 2 }; [(f >> g).(3), (f << g).(3)]", () =>
      [">>", "<<"].map((name) => send(send(next, name, [double]), "call", [3])),
    );
    exactTwin("->(n) {} >> 1", () => send(next, ">>", [1]));
  });

  it("stands for a method", () => {
    exactTwin("[1, 2].map(&10.method(:+))", () =>
      send([1, 2], "map", [], send(10, "method", [sym("+")]) as never),
    );
    exactTwin("3.then { _1 + 1 }.tap { log _1 }", (log) =>
      send(send(3, "then", [], next), "tap", [], log),
    );
  });
});
