import { RubyArray, RubyHash } from "ruby-enumerable";
import { defineMethod, includeModule, respondTo, send } from "ruby-enumerable/runtime";

class Plain {}
class Greeting {}
defineMethod(Greeting, "greet", () => "hello");

describe.each([
  ["an object", () => new Plain()],
  ["a plain array", () => [1]],
  ["a RubyArray", () => RubyArray.of(1)],
  ["a Hash", () => RubyHash.of(1, 2)],
])("of %s", (_, make) => {
  const original = make();
  defineMethod(original, "own", () => 1, { singleton: true });
  includeModule(original, Greeting, { singleton: true });
  send(original, "freeze");
  const traits = (copy: unknown) => [
    respondTo(copy, "own"),
    respondTo(copy, "greet"),
    send(copy, "frozen?"),
  ];

  test("a clone has the singleton methods and modules, and is frozen", () => {
    expect(traits(send(original, "clone"))).toEqual([true, true, true]);
    expect(traits(send(original, "clone", [{ freeze: false }]))).toEqual([true, true, false]);
  });

  test("a dup has none of that", () => {
    expect(traits(send(original, "dup"))).toEqual([false, false, false]);
  });
});

test("the clone of a record is a Hash", () => {
  expect(send(send({ a: 1 }, "clone"), "keys")).toEqual(RubyArray.of("a"));
});
