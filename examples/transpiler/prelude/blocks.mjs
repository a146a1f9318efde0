import { LocalJumpError, RubyTypeError } from "ruby-enumerable";
import { respondTo, send } from "ruby-enumerable/runtime";
import { destructure } from "./arguments.mjs";
import { refuse } from "./host.mjs";
import { provide, sendAbove } from "./methods.mjs";
import { core, describe, isModule, singletonOf } from "./modules.mjs";

/** @import { Block } from "./modules.mjs" */

const ARITY = Symbol("arity");
const MAKE = Symbol("make");

/** @typedef {Block & { [ARITY]?: number, [MAKE]?: (this: unknown) => Block }} Proc */

/** A block that binds its own parameters. @param {Proc} block @param {number} arity */
export const variadic = (block, arity) => Object.assign(block, { [ARITY]: arity });

/** A block that can be made again for another `self`. @param {unknown} self @param {(this: unknown) => Block} make */
export const withSelf = (self, make) => Object.assign(make.call(self), { [MAKE]: make });

/** @param {Proc | null} block @param {unknown} self */
export const rebind = (block, self) =>
  block?.[MAKE]?.call(self) ?? refuse("giving this block another self");

/** @param {Proc} block */
export const isRebindable = (block) => MAKE in block;

/** @param {Block | null} block @param {unknown[]} args */
export function yieldTo(block, args) {
  if (block === null) throw new LocalJumpError("no block given (yield)");
  const count = block.length;
  if (args.length === 1)
    return (count < 2 ? block(args[0]) : block(...destructure(args[0], count))) ?? null;
  return block(...(args.length < count ? destructure(args, count) : args)) ?? null;
}

/** `&value`. @param {unknown} value */
export function toProc(value) {
  if (value === null || (typeof value === "function" && !isModule(value))) return value;
  if (respondTo(value, "to_proc")) return send(value, "to_proc");
  throw new RubyTypeError(`no implicit conversion of ${describe(value)} into Proc`);
}

/** What a method would pass to its block, for a generator's loop. @param {unknown} receiver @param {string} name @param {unknown[]} args */
export function* steps(receiver, name, args) {
  for (const item of /** @type {Iterable<unknown>} */ (send(receiver, "to_enum", [name, ...args])))
    yield [item];
}

provide(core.Proc, {
  /** @this {Proc} */
  arity() {
    return this[ARITY] ?? sendAbove(core.Proc, this, "arity", [], null);
  },
});

provide(singletonOf(core.Proc), { new: (block) => block ?? refuse("Proc.new without a block") });
