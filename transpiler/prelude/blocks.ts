import { LocalJumpError, RubyTypeError } from "ruby-enumerable";
import { send, trySend } from "ruby-enumerable/runtime";
import { badConversion, destructure } from "./arguments";
import { refuse } from "./host";
import { provide, sendAbove } from "./methods";
import { core, describe, isModule, singletonOf, type Block } from "./modules";

const ARITY = Symbol("arity");
const MAKE = Symbol("make");

export type Proc = Block & { [ARITY]?: number; [MAKE]?: (this: unknown) => Block };

/** A block that binds its own parameters. */
export const variadic = (block: Proc, arity: number) => Object.assign(block, { [ARITY]: arity });

/** A block that can be made again for another `self`. */
export const withSelf = (self: unknown, make: (this: unknown) => Block) =>
  Object.assign(make.call(self), { [MAKE]: make });

export const rebind = (block: Proc | null, self: unknown) =>
  block?.[MAKE]?.call(self) ?? refuse("giving this block another self");

export const isRebindable = (block: Proc) => MAKE in block;

export function yieldTo(block: Block | null, args: unknown[]) {
  if (block === null) throw new LocalJumpError("no block given (yield)");
  const count = block.length;
  if (args.length === 1)
    return (count < 2 ? block(args[0]) : block(...destructure(args[0], count))) ?? null;
  return block(...(args.length < count ? destructure(args, count) : args)) ?? null;
}

/** `&value`. */
export function toProc(value: unknown) {
  if (value === null || (typeof value === "function" && !isModule(value))) return value;
  const converted = trySend(value, "to_proc");
  if (typeof converted === "function" && !isModule(converted)) return converted;
  if (converted !== undefined && converted !== null)
    throw badConversion(value, "Proc", "to_proc", converted);
  throw new RubyTypeError(`no implicit conversion of ${describe(value)} into Proc`);
}

/** What a method would pass to its block, for a generator's loop. */
export function* steps(receiver: unknown, name: string, args: unknown[]) {
  for (const item of send(receiver, "to_enum", [name, ...args]) as Iterable<unknown>) yield [item];
}

provide(core.Proc, {
  arity(this: Proc) {
    return this[ARITY] ?? sendAbove(core.Proc, this, "arity", [], null);
  },
});

provide(singletonOf(core.Proc), { new: (block) => block ?? refuse("Proc.new without a block") });
