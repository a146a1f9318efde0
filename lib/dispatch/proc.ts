import { ArgumentError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { isPlainObject, type Fn } from "../core/objects/kinds";
import { toName } from "../core/objects/names";
import { CallSite } from "./by-name";
import type { Answer, Lacks } from "./proc-types";
import { REMEMBERED, spellingsOf } from "./users-methods";

const NONE: readonly unknown[] = [];

/** A plain object stands in for a Struct, so a field of its own comes before Hash's methods. */
export function ownField(record: object, name: string): string | undefined {
  const { properties } = spellingsOf(name);
  for (let i = 0; i < properties.length; i++) {
    if (Object.hasOwn(record, properties[i])) return properties[i];
  }
  return undefined;
}

/** The block that calls a name, through a site that decides what the name means. */
export function procFor(site: Pick<CallSite, "name" | "call" | "direct">): Fn {
  /** The field that the last record had. The next one is likely to be of the same shape. */
  let likely: string | undefined;

  function call(receiver: unknown, args: readonly unknown[]): unknown {
    const field = isPlainObject(receiver) ? ownField(receiver, site.name) : undefined;
    if (field === undefined) return site.call(receiver, args);
    const value = (receiver as Record<string, unknown>)[field];
    if (typeof value === "function") return (value as Fn).apply(receiver, [...args]) ?? null;
    checkArity(args.length, 0, 0);
    if (!(field in Object.prototype)) likely = field;
    return value ?? null;
  }

  function callWith(...values: unknown[]): unknown {
    if (values.length === 0) throw new ArgumentError("no receiver given");
    return call(values[0], values.slice(1));
  }

  // It declares no parameter, so that no nil is made up for one. A rest parameter would cost an array.
  /* eslint-disable prefer-rest-params */
  return function () {
    const receiver: unknown = arguments[0];
    if (arguments.length !== 1) return callWith(...(arguments as unknown as unknown[]));
    if (typeof receiver !== "object" || receiver === null) {
      const direct = site.direct(receiver);
      if (direct) return direct(receiver ?? null) ?? null;
    } else if (likely !== undefined && receiver.constructor === Object) {
      const value = (receiver as Record<string, unknown>)[likely];
      if (value !== undefined && typeof value !== "function") return value;
    }
    return call(receiver, NONE);
  };
}

const procs = new Map<string, Fn>();

/**
 * Ruby's `&:name`: a block that calls a method, named in either spelling, on its first value. On a
 * plain object, or an instance of your own class, it can also read a field.
 * @example range(1, 6).eachSlice(2).map(proc("sum")) // => [3, 7, 11]
 * @example rb([{ count: 5 }, { count: 2 }]).sum(proc("count")) // => 7
 */
export function proc<T, const N extends string | symbol = string>(
  name: Lacks<T, N> extends true ? `has no method or field ${N & string}` : N,
): (receiver: T, ...args: unknown[]) => NoInfer<Answer<T, N>>;
export function proc(name: unknown): unknown {
  const text = toName(name);
  let block = procs.get(text);
  if (procs.size === REMEMBERED) procs.clear();
  if (!block) procs.set(text, (block = procFor(new CallSite(text, 0))));
  return block;
}
