import { checkArity, noMethod } from "../core/errors/failures";
import { methodOf, type Fn } from "../core/objects/kinds";
import { isGeneratorFunction } from "../enumerable/iteration/source";
import type { Operator } from "../enumerable/links";
import { namesOf } from "../struct/members";
import { callSignature } from "./calling";
import { findSignature, tableFor } from "./lookup";
import { MethodTable, type Signature } from "./method-table";
import { callUsersMethod, spellingsOf, usersField, usersMethod } from "./users-methods";

// A name that is an argument, as of `inject` or `proc`, has either spelling and reaches any object.

/** A field to read, or with `method` a method to call. */
export interface Property {
  key: string | undefined;
  method?: Fn;
}

/** A name for many calls. It remembers what it meant for the last kind of receiver. */
export class CallSite {
  #table: MethodTable | undefined;
  #revision = 0;
  #signature: Signature | undefined;
  /** The function to call with nothing in between, if the receiver is a plain value. */
  #direct: Fn | undefined;

  /** `count` is the number of arguments that {@link direct} is for. */
  constructor(
    readonly name: string,
    readonly count: number,
  ) {}

  direct(receiver: unknown): Fn | undefined {
    this.#resolve(receiver);
    return this.#direct;
  }

  call(receiver: unknown, args: readonly unknown[], block?: Fn): unknown {
    const table = this.#resolve(receiver);
    if (this.#signature) return callSignature(receiver, table, this.#signature, args, block);
    return callUnlisted(receiver, this.name, args, block);
  }

  /** What the name means on an instance, if that is a field or an ordinary method of the user's. */
  property(receiver: object): Property | undefined {
    const spellings = spellingsOf(this.name);
    this.#resolve(receiver);
    const key = this.#signature?.member;
    if (key !== undefined) return { key };
    if (this.#signature || spellings.fields.some((field) => namesOf(receiver)?.includes(field)))
      return undefined;
    const method = usersMethod(receiver, spellings);
    if (!method) return { key: usersField(receiver, spellings) };
    if (isGeneratorFunction(method)) return undefined;
    return { key: spellings.methods.find((key) => methodOf(receiver, key) === method), method };
  }

  #resolve(receiver: unknown): MethodTable {
    const table = tableFor(receiver);
    if (table === this.#table && this.#revision === MethodTable.revision) return table;
    const found = (this.#signature = table.getEither(this.name));
    const fits = found && !found.takesBlock && found.min <= this.count && this.count <= found.max;
    this.#direct = fits && table.adopt ? found.standalone : undefined;
    this.#revision = MethodTable.revision;
    return (this.#table = table);
  }
}

function callUnlisted(receiver: unknown, name: string, args: readonly unknown[], block?: Fn) {
  const spellings = spellingsOf(name);
  const method = usersMethod(receiver, spellings);
  if (method) return callUsersMethod(receiver, method, name, args, block);
  const field = usersField(receiver, spellings);
  // The table has a Struct's members under all their names.
  if (field === undefined || namesOf(receiver as object)?.includes(field))
    throw noMethod(receiver, name);
  checkArity(args.length, 0, 0);
  return Reflect.get(receiver as object, field) ?? null;
}

export function invoke(
  receiver: unknown,
  name: string,
  args: readonly unknown[],
  block?: Fn,
): unknown {
  const table = tableFor(receiver);
  const signature = table.getEither(name);
  if (signature) return callSignature(receiver, table, signature, args, block);
  return callUnlisted(receiver, name, args, block);
}

const operators = new Map<string, Operator>();

export function operatorNamed(name: string): Operator {
  let operator = operators.get(name);
  if (operator) return operator;
  const site = new CallSite(name, 1);
  operator = (receiver, argument) => {
    const direct = site.direct(receiver);
    return direct ? (direct(receiver, argument ?? null) ?? null) : site.call(receiver, [argument]);
  };
  // Names may be made at run time, so only those that numbers have are remembered.
  if ((operator.onIntegers = site.direct(0))) operators.set(name, operator);
  return operator;
}

/** The method that {@link invoke} would call, if the user wrote it. */
export function usersMethodNamed(receiver: unknown, name: string): Fn | undefined {
  const signature = findSignature(receiver, name, true);
  if (signature?.member !== undefined) return undefined;
  return usersMethod(receiver, spellingsOf(signature?.js ?? name));
}
