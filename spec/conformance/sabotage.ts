// Faults to put into the library on purpose, one for each thing that the harness compares.
import { ArgumentError, Enumerator, RubyArray, RubyHash, RubySet } from "ruby-enumerable";
import type { Fn } from "../../lib/core/objects/kinds";
import { defineMethod, instanceMethod } from "../../lib/core/objects/modules";

type Fault = (run: (...args: unknown[]) => unknown, args: unknown[], receiver: unknown) => unknown;

const twice = (block: Fn) => (value: unknown) => (block(value), block(value));

function refuse(): never {
  throw new ArgumentError("another message");
}

const FAULTS: [owner: { prototype: object }, name: string, fault: Fault][] = [
  // The result, its identity, and the receiver afterwards.
  [RubyArray, "reverse", (run) => (run() as RubyArray).rotate()],
  [RubySet, "clear", (run) => (run() as RubySet).dup()],
  [RubyHash, "keys", (run, _, hash) => [run(), (hash as RubyHash).shift()][0]],
  // The calls of the block, an error's message, and the position of external iteration.
  [RubyArray, "eachIndex", (run, [block]) => run(block && twice(block as Fn))],
  [RubyArray, "transpose", refuse],
  [Enumerator, "peek", (_run, _args, enumerator) => (enumerator as Enumerator).next()],
];

export function sabotage(): void {
  for (const [owner, name, fault] of FAULTS) {
    const original = instanceMethod(owner, name);
    defineMethod(owner, name, function (this: unknown, ...args: unknown[]) {
      return fault(original.bind(this), args, this);
    });
  }
}
