import { ArgumentError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { isObject, isPlainObject, type Fn } from "../core/objects/kinds";
import { toName } from "../core/objects/names";
import { remembering } from "../core/text/remembering";
import { CallSite, type Property } from "./by-name";
import { MethodTable } from "./method-table";
import type { Answer, KnownName, NameOn, UsualAnswer } from "./proc-types";
import { spellingsOf } from "./users-methods";

const NONE: readonly unknown[] = [];

/** A plain object stands in for a Struct, so a field of its own comes before Hash's methods. */
export function ownField(record: object, name: string): string | undefined {
  const { properties } = spellingsOf(name);
  for (let i = 0; i < properties.length; i++) {
    if (Object.hasOwn(record, properties[i])) return properties[i];
  }
  return undefined;
}

type Site = Pick<CallSite, "name" | "call" | "direct"> & Partial<Pick<CallSite, "property">>;

/** The block that calls a name, through a site that decides what the name means. */
export function procFor(site: Site): Fn {
  // The next receiver is likely to be of the last one's class, and to have the same property.
  let likelyClass: unknown;
  let likely: string | undefined;
  let likelyMethod: Fn | undefined;
  let revision = 0;

  const isLikely = (receiver: object) =>
    receiver.constructor === likelyClass && revision === MethodTable.revision;

  function expect(receiver: object, { key, method }: Partial<Property> = {}): void {
    likelyClass = receiver.constructor;
    likely = key !== undefined && key in Object.prototype ? undefined : key;
    likelyMethod = method;
    revision = MethodTable.revision;
  }

  function call(receiver: unknown, args: readonly unknown[]): unknown {
    let field: string | undefined;
    if (Array.isArray(receiver)) return site.call(receiver, args);
    if (isPlainObject(receiver)) expect(receiver, { key: (field = ownField(receiver, site.name)) });
    else if (isObject(receiver) && !isLikely(receiver)) expect(receiver, site.property?.(receiver));
    if (field === undefined) return site.call(receiver, args);
    const value = (receiver as Record<string, unknown>)[field];
    if (typeof value === "function") return (value as Fn).apply(receiver, [...args]) ?? null;
    checkArity(args.length, 0, 0);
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
    } else if (likely !== undefined && isLikely(receiver)) {
      const value = (receiver as Record<string, unknown>)[likely];
      if (typeof value !== "function") {
        if (value !== undefined) return value;
      } else if (value === likelyMethod) return (value as Fn).call(receiver) ?? null;
    }
    return call(receiver, NONE);
  };
}

const procNamed = /* @__PURE__ */ remembering((name) => procFor(new CallSite(name, 0)), 8);

/**
 * Ruby's `&:name`: a block that calls a method, named in either spelling, on its first value. On a
 * plain object, or an instance of your own class, it can also read a field.
 * @example range(1, 6).eachSlice(2).map(proc("sum")) // => [3, 7, 11]
 * @example rb([{ count: 5 }, { count: 2 }]).sum(proc("count")) // => 7
 */
export function proc<T, const N extends string | symbol = string>(
  name: KnownName<T, N> | (NameOn<T, N> & NoInfer<keyof T>),
): (receiver: T, ...args: unknown[]) => NoInfer<Answer<T, N>>;
export function proc<T, const N extends string | symbol = string>(
  name: NameOn<T, N>,
): (receiver: T, ...args: unknown[]) => NoInfer<UsualAnswer<T, N>>;
export function proc(name: unknown): unknown {
  return procNamed(toName(name));
}
