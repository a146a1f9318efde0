import { needBlock } from "../../core/blocks/blocks";
import { RubyTypeError } from "../../core/errors/errors";
import { METHODS, tagOf, type Fn } from "../../core/objects/kinds";
import { defineMethod, instanceMethod } from "../../core/objects/modules";
import { MethodTable } from "../../dispatch/method-table";
import { LAZY } from "../../dispatch/tables/collections";
import { ANY } from "../../dispatch/tables/objects";
import { EnumerableMethods } from "../../enumerable/enumerable";
import { Enumerator } from "../../enumerator/enumerator";
import { Lazy } from "../../enumerator/lazy";

// The sync methods check their arguments and then hand a fold or a stage to the receiver's driver.
// On a receiver whose driver is async, they are therefore the async methods as they stand.

/** A method's own way of failing: a promise is rejected, never thrown past. */
function rejecting(method: Fn, answersPromise: (args: unknown[]) => boolean): Fn {
  return function (this: unknown, ...args: unknown[]) {
    if (!answersPromise(args)) return method.apply(this, args);
    return new Promise((resolve) => resolve(method.apply(this, args)));
  };
}

function checking(method: Fn, check: (first: unknown) => unknown): Fn {
  return function (this: unknown, ...args: unknown[]) {
    check(args[0]);
    return method.apply(this, args);
  };
}

/** A promise is true in Ruby, so an async pattern would match everything. */
function refuseAsyncPattern(pattern: unknown): void {
  if (tagOf(pattern) === "[object AsyncFunction]") {
    throw new RubyTypeError("a pattern cannot be async: use select or reject");
  }
}

const hasBlock = (args: unknown[]) => typeof args.at(-1) === "function";

/** Where each group of methods comes from, and what it needs around it. */
const GROUPS: [owner: { prototype: object }, names: string, adapt: (method: Fn) => Fn][] = [
  [
    Lazy,
    `map collect select filter findAll reject filterMap compact uniq take takeWhile drop dropWhile
     withIndex`,
    (method) => method,
  ],
  [Lazy, "grep grepV", (method) => checking(method, refuseAsyncPattern)],
  [EnumerableMethods, "chunkWhile sliceWhen sliceBefore sliceAfter", (method) => method],
  [EnumerableMethods, "chunk", (method) => checking(method, needBlock)],
  [
    Enumerator,
    `eachWithIndex eachWithObject withObject eachEntry reverseEach eachSlice eachCons cycle find
     detect findIndex partition groupBy sortBy minBy maxBy minmaxBy`,
    (method) => rejecting(method, hasBlock),
  ],
  [
    Lazy,
    `toA force entries toH toSet first include member count all any none one inject reduce sum tally
     sort min max minmax`,
    (method) => rejecting(method, () => true),
  ],
];

export function borrowMethods(target: { prototype: object }): void {
  for (const [owner, names, adapt] of GROUPS) {
    for (const name of names.split(/\s+/))
      defineMethod(target, name, adapt(instanceMethod(owner, name)));
  }
}

/** Lets `send` reach those of a Lazy's methods that the class has, and any added to Lazy later. */
export function answerAsLazy({ prototype }: { prototype: object }): void {
  const table = new MethodTable([], [ANY, LAZY]);
  for (const [name, { js, standalone }] of table) {
    if (standalone || js in prototype) continue;
    if (ANY.has(name)) table.set(name, ANY.get(name)!);
    else table.delete(name);
  }
  Object.defineProperty(prototype, METHODS, { value: table, configurable: true });
}
