import { wrongType } from "../../core/errors/failures";
import { isObject, type Fn } from "../../core/objects/kinds";
import { snakeName } from "../../core/objects/names";
import { CallSite } from "../../dispatch/by-name";
import { tableFor } from "../../dispatch/lookup";
import { MethodTable } from "../../dispatch/method-table";
import { spellingsOf, usersField } from "../../dispatch/users-methods";
import { definitionAt, knownKey, type Arguments } from "./definition";
import { dispatch, findMethod } from "./dispatch";
import { routeFor } from "./routes";

let areExact = false;

export const takesOurNames = (): boolean => !areExact;

/**
 * With `true`, a name that is an argument, as of `proc`, `inject` or `to_enum`, is Ruby's alone, as
 * it has to be for translated Ruby. Otherwise it may also be in our spelling, or that of a field.
 * @example exactNames(false);
 * send([2], "map", [], proc("even")) // => [true]
 */
export function exactNames(on: boolean): void {
  if (typeof on !== "boolean") throw wrongType(on, "expected true or false");
  areExact = on;
}

/** A name that is an argument, as of `inject` or `proc`. It remembers what it last meant. */
export class Site {
  #table: MethodTable | undefined;
  #revision = 0;
  #direct: Fn | undefined;
  /** The main entry's meaning of the name, which may be in our spelling or that of a field. */
  readonly #main: CallSite;

  /** `count` is the number of arguments that {@link direct} is for. */
  constructor(
    readonly name: string,
    readonly count: number,
  ) {
    this.#main = new CallSite(name, count);
  }

  /** The function to call with nothing in between, if the receiver is a primitive. */
  direct(receiver: unknown): Fn | undefined {
    if (isObject(receiver) || typeof receiver === "function") return undefined;
    const table = tableFor(receiver);
    if (table === this.#table && this.#revision === MethodTable.revision) return this.#direct;
    const found = routeFor(table, receiver, this.name).signature;
    const fits = found && !found.takesBlock && found.min <= this.count && this.count <= found.max;
    this.#table = table;
    this.#revision = MethodTable.revision;
    return (this.#direct = fits ? found.standalone : undefined);
  }

  call(receiver: unknown, args: Arguments, block?: Fn): unknown {
    const { name } = this;
    const own = isObject(receiver) ? definitionAt(receiver, knownKey(name)) : undefined;
    if (own && !own.isPrivate) return own.call(receiver, args, block);
    if (areExact || findMethod(receiver, name)) return dispatch(receiver, name, args, block);
    if (usersField(receiver, spellingsOf(name))) return this.#main.call(receiver, args, block);
    const rubyName = tableFor(receiver).getEither(name)?.name ?? snakeName(name);
    return dispatch(receiver, findMethod(receiver, rubyName) ? rubyName : name, args, block);
  }
}
