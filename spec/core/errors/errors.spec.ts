import {
  ArgumentError,
  FiberError,
  FloatDomainError,
  FrozenError,
  IndexError,
  KeyError,
  LocalJumpError,
  NameError,
  NoMethodError,
  rb,
  RubyRangeError,
  RubyTypeError,
  RuntimeError,
  StandardError,
  StopIteration,
  SystemStackError,
  ZeroDivisionError,
} from "ruby-enumerable";
import { across, like } from "../fixtures";
import { untyped } from "../../support/oracle";

const ERRORS: (new (message?: string) => Error)[] = [
  ArgumentError,
  FiberError,
  FloatDomainError,
  FrozenError,
  IndexError,
  KeyError,
  LocalJumpError,
  NameError,
  NoMethodError,
  RubyRangeError,
  RubyTypeError,
  RuntimeError,
  StandardError,
  StopIteration,
  SystemStackError,
  ZeroDivisionError,
];

describe("The errors", () => {
  it("descend from one another as in Ruby", () => {
    across(
      ERRORS.map((error) => error.prototype.name),
      `%w[${ERRORS.map((error) => error.prototype.name).join(" ")}].select { Object.const_get(x) <= Object.const_get(it) }`,
      (name) => {
        const error = new (ERRORS.find(({ prototype }) => prototype.name === name)!)("no");
        return ERRORS.filter((parent) => error instanceof parent).map(
          ({ prototype }) => prototype.name,
        );
      },
    );
  });

  it("are JavaScript's errors too", () => {
    expect(() => rb([1]).first(untyped("a"))).toThrow(TypeError);
    expect(() => rb([1]).first(2n ** 64n)).toThrow(RangeError);
  });

  it("have their class's name as the default message", () => {
    like("[ArgumentError.new.message, StopIteration.new.message]", () => [
      new ArgumentError().message,
      new StopIteration().message,
    ]);
  });

  it("tell which receiver was frozen", () => {
    const a = rb([1]).freeze();
    expect(() => a.pop()).toThrow(expect.objectContaining({ name: "FrozenError", receiver: a }));
  });

  it("tell which key was missing, and where", () => {
    const h = rb({ a: 1 });
    expect(() => h.fetch("b")).toThrow(
      expect.objectContaining({ name: "KeyError", key: "b", receiver: h }),
    );
  });
});
