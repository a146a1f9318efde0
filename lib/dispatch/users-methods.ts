import { NO_BLOCK } from "../core/blocks/blocks";
import { isObject, kindOf, methodOf, type Fn } from "../core/objects/kinds";
import { isBuiltIn } from "../core/objects/modules";
import { jsName, snakeName } from "../core/objects/names";
import { remembering } from "../core/text/remembering";
import { Enumerable } from "../enumerable/enumerable";
import { isGeneratorFunction } from "../enumerable/iteration/source";
import { userSource } from "../enumerable/iteration/source-of";
import { sinkFor } from "../enumerable/iteration/yielding";
import { links } from "../enumerable/links";

// How a name reaches the methods and fields that the user wrote.

/** What a name can stand for on an object of the user's. */
export interface Spellings {
  fields: string[];
  /** `empty?` may be spelled `empty` or `isEmpty`. */
  methods: string[];
  /** On a plain object, whose fields may be in either spelling themselves. */
  properties: string[];
}

/** No Ruby name may reach one of JavaScript's own. */
const reachable = (...names: string[]) =>
  [...new Set(names)].filter((name) => !(name in Object.prototype));

export const spellingsOf = remembering((name): Spellings => {
  const fields = reachable(name, jsName(name));
  // A number is no method's name, and a RubyArray would refuse it as an index.
  const methods = name.endsWith("?")
    ? [...fields, jsName(`is_${name}`)]
    : /^-?\d/.test(name)
      ? []
      : fields;
  const bare = name.replace(/\?$/, "");
  return { fields, methods, properties: [...new Set([name, ...methods, bare, snakeName(bare)])] };
}, 8);

/** The methods of a RegExp, say, are JavaScript's and not the user's. */
function isUsers(receiver: unknown): receiver is object {
  return isOpen(receiver) || receiver instanceof Enumerable;
}

/** Whether an object's JavaScript properties are what a name means. */
function isOpen(receiver: unknown): receiver is object {
  return isObject(receiver) && kindOf(receiver) === "Object";
}

/** A method that is not built in, if it is the user's. */
export function overrideOf(receiver: unknown, method: Fn): Fn | undefined {
  return isUsers(receiver) ? method : undefined;
}

export function usersMethod(receiver: unknown, { methods }: Spellings): Fn | undefined {
  for (let i = 0; i < methods.length; i++) {
    const method = methodOf(receiver, methods[i]);
    if (method && !isBuiltIn(method)) return overrideOf(receiver, method);
  }
  return undefined;
}

/** A field of one of the user's objects, which reads like an `attr_reader`. */
export function usersField(receiver: unknown, { fields }: Spellings): string | undefined {
  if (!isOpen(receiver)) return undefined;
  for (const field of fields) {
    if (field in receiver) return methodOf(receiver, field) ? undefined : field;
  }
  return undefined;
}

/** The user's method takes its block last, or is a generator. */
export function callUsersMethod(
  receiver: unknown,
  method: Fn,
  name: string,
  args: readonly unknown[],
  block?: Fn,
): unknown {
  const list: unknown[] = [];
  for (let i = 0; i < args.length; i++) list.push(args[i] ?? null);
  if (!isGeneratorFunction(method)) {
    if (block) list.push(block);
    return (method as Fn).apply(receiver, list) ?? null;
  }
  return block
    ? userSource(receiver, method, list).run(sinkFor(block))
    : links.toEnum(receiver, [name, ...list, NO_BLOCK]);
}
