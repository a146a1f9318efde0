import { rb, sym } from "ruby-enumerable";
import { defineMethod, send, sendSuper, trySend } from "ruby-enumerable/runtime";
import { exactTwin, untyped, type Log } from "../../support/oracle";

const GHOST = `ghost, note = Object.new, method(:log)
  ghost.define_singleton_method(:method_missing) { |name| note[name] == :to_ary ? [1, 2] : super(name) }`;

function ghostWith(log: Log): object {
  class Ghost {}
  defineMethod(Ghost, "method_missing", function (this: Ghost, name: symbol) {
    return log(name) === sym("to_ary") ? [1, 2] : sendSuper(Ghost, this, "method_missing", [name]);
  });
  return new Ghost();
}

describe("a conversion", () => {
  it("may come from method_missing", () => {
    exactTwin(`${GHOST}; [[ghost].flatten, [0] + ghost, [ghost].join("-")]`, (log) => {
      const ghost = ghostWith(log);
      return [rb([ghost]).flatten(), send([0], "+", [ghost]), rb([ghost]).join("-")];
    });
  });

  it("is absent if that raises NoMethodError", () => {
    exactTwin(
      `${GHOST}; Hash.try_convert(ghost)`,
      (log) => trySend(ghostWith(log), "to_hash") ?? null,
    );
    expect(() => rb([1]).first(untyped(ghostWith((name) => name!)))).toThrow(
      "no implicit conversion of Ghost into Integer",
    );
  });

  it("is not tried if respond_to_missing? denies it", () => {
    const denial =
      "ghost.define_singleton_method(:respond_to_missing?) { |*args| note[args]; false }";
    exactTwin(`${GHOST}; ${denial}; [ghost].flatten.size`, (log) => {
      const ghost = ghostWith(log);
      defineMethod(ghost, "respond_to_missing?", (...args: unknown[]) => !log(args), {
        singleton: true,
      });
      return rb([ghost]).flatten().size();
    });
  });
});
