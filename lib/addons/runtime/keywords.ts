import { ArgumentError } from "../../core/errors/errors";
import { wrongType } from "../../core/errors/failures";
import { isClass, kindOf, pairsOf } from "../../core/objects/kinds";
import { inspectList, toS } from "../../core/protocols/inspect";
import { Enumerator } from "../../enumerator/enumerator";
import { Product } from "../../enumerator/product";
import { RubyHash } from "../../hash/ruby-hash";
import { Data } from "../../struct/data";
import { Struct } from "../../struct/struct";
import type { Arguments } from "./definition";

// Only the call knows whether its last Hash is keywords. The method that is entered next asks here.

let passing: RubyHash | undefined;

/**
 * Makes a new Hash the keywords of the call that it ends, as against a last argument that is a Hash.
 * Spread the answer into the arguments: like `**{}`, an empty Hash adds none.
 * @example const capacity = () => RubyHash.of([[sym("capacity"), 5]]);
 * send(send(RubyHash, "new", [...keywords(capacity())]), "default") // => nil
 * send(send(RubyHash, "new", [capacity()]), "default") // => {capacity: 5}
 */
export function keywords<K, V>(hash: RubyHash<K, V>): RubyHash<K, V>[] {
  if (!(hash instanceof RubyHash)) throw wrongType(hash, "expected RubyHash");
  passing = hash as RubyHash;
  return hash.isEmpty() ? [] : [hash];
}

const endsInKeywords = (args: Arguments) =>
  passing !== undefined && args.length > 0 && args[args.length - 1] === passing;

/**
 * Removes the {@link keywords} from the end of a method's arguments, if the call had any. From then
 * on they are a Hash like any other.
 * @example const args = [1, ...keywords(RubyHash.of([[sym("by"), 2]]))];
 * [takeKeywords(args), args] // => [{by: 2}, [1]]
 */
export function takeKeywords(args: unknown[]): RubyHash | undefined {
  const given = endsInKeywords(args) ? (args.pop() as RubyHash) : undefined;
  passing = undefined;
  return given;
}

const toLiteral = (hash: object) =>
  Object.fromEntries(pairsOf(hash).map(([key, value]) => [toS(key), value]));

/** For a method that takes no Hash, so that any last one is its keywords: ours read a literal. */
export function withKeywords(args: Arguments): unknown[] {
  const list = [...args];
  const at = list.length - (typeof list.at(-1) === "function" ? 2 : 1);
  if (kindOf(list[at]) === "Hash") list[at] = toLiteral(list[at] as object);
  return list;
}

const descends = (receiver: unknown, Base: { prototype: object }) =>
  receiver === Base || (isClass(receiver) && Object.prototype.isPrototypeOf.call(Base, receiver));

/** The keywords of a built-in method that has to tell them from a Hash, or "members" for a record's. */
function knownKeywords(receiver: unknown, name: string): string[] | "members" | undefined {
  if (name === "clone") return ["freeze"];
  if (name === "pack") return ["buffer"];
  if (name === "with") return receiver instanceof Data ? "members" : undefined;
  if (!isClass(receiver)) return undefined;
  if (descends(receiver, Struct) || descends(receiver, Data)) {
    const { keywordInit } = receiver as { keywordInit?: () => unknown };
    return keywordInit?.() === false ? undefined : "members";
  }
  if (name === "produce") return ["size"];
  if (name === "product") return descends(receiver, Enumerator) ? [] : undefined;
  if (name !== "new") return undefined;
  return descends(receiver, RubyHash) ? ["capacity"] : descends(receiver, Product) ? [] : undefined;
}

/** The arguments of a built-in method, with the call's keywords as the literal that it reads. */
export function forBuiltIn(receiver: unknown, name: string, args: Arguments): Arguments {
  const known = endsInKeywords(args) && knownKeywords(receiver, name);
  if (!known) return args;
  const list = [...args];
  const given = takeKeywords(list)!;
  if (known === "members") return [...list, toLiteral(given)];
  const unknown = [...given.keys()].filter(
    (key) => typeof key !== "symbol" || !known.includes(toS(key)),
  );
  if (unknown.length === 0) return [...list, toLiteral(given)];
  throw new ArgumentError(
    `unknown keyword${unknown.length > 1 ? "s" : ""}: ${inspectList(unknown)}`,
  );
}
