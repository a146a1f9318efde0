import type { ArrayOf } from "../core/block-types";
import { asBlock, NO_BLOCK } from "../core/blocks";
import { toAry } from "../core/coercion";
import { RubyTypeError } from "../core/errors";
import { checkArity, noMethod } from "../core/failures";
import { inspect } from "../core/inspect";
import { elementsOf, isObject, kindOf, methodOf, ownTableOf, type Fn } from "../core/kinds";
import { isBuiltIn } from "../core/modules";
import { jsName, toName, type MethodName } from "../core/names";
import { RENAME } from "../enumerable/aliases";
import { sinkFor } from "../enumerable/calls";
import { Enumerable } from "../enumerable/enumerable";
import { links } from "../enumerable/links";
import { isGeneratorFunction } from "../enumerable/source";
import { userSource } from "../enumerable/source-of";
import { findSignature } from "./lookup";
import { MUTATORS } from "./method-tables";
import { rb } from "./rb";
import type { Signature } from "./signatures";

/** A method that was found by name, ready to be called. */
export interface Method {
  call(args: readonly unknown[], block?: Fn): unknown;
  /** For one of the library's methods. */
  signature?: Signature;
  /** For one of the user's. */
  own?: Fn;
}

/** The names that `send` passes on to any object of the user's, because Ruby's protocols use them. */
const PROTOCOL = /^(?:\W+|call|coerce|dig|each|succ|to_(?:ary|hash|int|proc|str))$/;

/** JavaScript's own names, which no Ruby name may reach. */
function isReserved(name: string): boolean {
  return name in Object.prototype;
}

/** A method that the user wrote. `empty?` may be spelled `empty` or `isEmpty`. */
function usersMethod(receiver: unknown, name: string): Fn | undefined {
  if (kindOf(receiver) !== "Object" && !(receiver instanceof Enumerable)) return undefined;
  const spellings = [name, jsName(name), ...(name.endsWith("?") ? [jsName(`is_${name}`)] : [])];
  const methods = spellings.map((spelling) =>
    isReserved(spelling) ? undefined : methodOf(receiver, spelling),
  );
  return methods.find((method) => method && !isBuiltIn(method));
}

/** The receiver as one of our collections, which for a plain object, `Map` or `Set` is a copy. */
function adopt(receiver: unknown, { name }: Signature): unknown {
  if (Array.isArray(receiver)) return rb(receiver);
  const kind = kindOf(receiver);
  if ((kind !== "Hash" && kind !== "Set") || ownTableOf(receiver as object)) return receiver;
  if (name.endsWith("!") || MUTATORS.has(name) || (kind === "Set" && name === "merge")) {
    throw new RubyTypeError(
      `'${name}' would change a copy of ${inspect(receiver)}: call it on rb(...) instead`,
    );
  }
  return rb(receiver as object);
}

function callSignature(
  receiver: unknown,
  signature: Signature,
  args: readonly unknown[],
  block?: Fn,
): unknown {
  const { name, js, min, max, takesBlock, standalone } = signature;
  checkArity(args.length, min, max);
  // Where a block could follow any number of arguments, its absence has to be said.
  const ending = !takesBlock ? [] : block ? [block] : min < max ? [NO_BLOCK] : [];
  if (standalone) return standalone(receiver, ...args, ...ending) ?? null;
  const target = adopt(receiver, signature) as Record<string, Fn>;
  const result = target[js](...args, ...ending);
  if (name === "%") methodOf(result, RENAME)?.call(result, target, "step", name);
  return result ?? null;
}

/** These two are about the object itself, so a copy of it cannot answer them. */
const ABOUT_IDENTITY = ["equal?", "frozen?"];

function findMethod(receiver: unknown, name: string, eitherSpelling: boolean): Method | undefined {
  const aboutCopy =
    ABOUT_IDENTITY.includes(name) && !(receiver instanceof Enumerable) && !elementsOf(receiver);
  const signature = findSignature(aboutCopy ? null : receiver, name, eitherSpelling);
  const reachable =
    eitherSpelling ||
    !!signature ||
    PROTOCOL.test(name) ||
    (receiver instanceof Enumerable && !/[A-Z]/.test(name));
  const own =
    isObject(receiver) && reachable ? usersMethod(receiver, signature?.js ?? name) : undefined;
  if (isGeneratorFunction(own)) {
    const call: Method["call"] = (args, block) =>
      block
        ? userSource(receiver, own, args).run(sinkFor(block))
        : links.toEnum(receiver, [name, ...args, NO_BLOCK]);
    return { own, call };
  }
  if (own)
    return {
      own,
      call: (args, block) => own.call(receiver, ...args, ...(block ? [block] : [])) ?? null,
    };
  return (
    signature && {
      signature,
      call: (args, block) => callSignature(receiver, signature, args, block),
    }
  );
}

/** A field of one of the user's objects reads like an `attr_reader`. */
function findField(receiver: unknown, name: string): Method | undefined {
  if (!isObject(receiver) || kindOf(receiver) !== "Object") return undefined;
  const field = [name, jsName(name)].find(
    (spelling) => spelling in receiver && !isReserved(spelling),
  );
  if (field === undefined || methodOf(receiver, field)) return undefined;
  return {
    call(args) {
      checkArity(args.length, 0, 0);
      return Reflect.get(receiver, field) ?? null;
    },
  };
}

/** Finds a method whose name was an argument: in either spelling, and on any object. */
export function methodNamed(receiver: unknown, name: string): Method {
  const method = findMethod(receiver, name, true) ?? findField(receiver, name);
  if (!method) throw noMethod(receiver, name);
  return method;
}

export function invoke(
  receiver: unknown,
  name: string,
  args: readonly unknown[],
  block?: Fn,
): unknown {
  // An operator between numbers is what `inject` mostly asks for.
  if (typeof receiver === "number" && args.length === 1) {
    const signature = findSignature(receiver, name, false);
    if (signature?.max === 1 && !signature.takesBlock)
      return signature.standalone!(receiver, args[0]);
  }
  return methodNamed(receiver, name).call(args, block);
}

/**
 * Calls a method by Ruby's own name, for transpilers. Only the fourth argument is a block.
 * @throws NoMethodError if the receiver has no such method.
 * @throws ArgumentError for the wrong number of arguments.
 * @example send([3, 1, 2], "sort!") // => [1, 2, 3]
 */
export function send(
  receiver: unknown,
  name: MethodName,
  args?: ArrayOf<unknown>,
  block?: ((...values: never[]) => unknown) | null,
): unknown;
export function send(
  receiver: unknown,
  name: MethodName,
  args: unknown = [],
  block?: unknown,
): unknown {
  const rubyName = toName(name);
  const method = findMethod(receiver, rubyName, false);
  if (!method) throw noMethod(receiver, rubyName);
  return method.call(
    Array.from(toAry(args), (arg) => arg ?? null),
    asBlock(block),
  );
}

/**
 * `respond_to?`: whether {@link send} would find this method.
 * @example [respondTo([], "each_slice"), respondTo([], "constructor")] // => [true, false]
 */
export function respondTo(receiver: unknown, name: MethodName): boolean {
  return findMethod(receiver, toName(name), false) !== undefined;
}
