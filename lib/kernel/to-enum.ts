import { itemOf, takeBlock } from "../core/blocks/blocks";
import { methodOf } from "../core/objects/kinds";
import { jsName, snakeName, toName, type MethodName } from "../core/objects/names";
import { invoke, usersMethodNamed } from "../dispatch/by-name";
import { findSignature } from "../dispatch/lookup";
import { CallbackSource } from "../enumerable/callback-source";
import { links } from "../enumerable/links";
import type { EnumArguments } from "../enumerable/methods/kernel";
import type { Size } from "../enumerable/sizes";
import { deferredSource, type Source } from "../enumerable/source";
import { sourceOf, userSource } from "../enumerable/source-of";
import type { Each, ElementOf } from "../enumerable/types";
import type { Enumerator } from "../enumerator/enumerator";
import { toSizer } from "../enumerator/generators";
import { Lazy } from "../enumerator/lazy";

/** On a Lazy, `to_enum(:map)` means the eager `map`, which Ruby keeps under this prefix. */
const EAGER = "_enumerable_";

const STAGES =
  /^(?:map|collect|flat_map|select|filter|find_all|reject|grep|zip|take|drop|uniq|with_index)/;

/** The iterators that, given an argument, answer at once even without a block. */
const BLOCK_OR_ARGUMENT = /^(?:find_index|r?index|transform_keys!?)$/;

/** The iteration that calling a method with a block performs. */
export function methodSource(
  receiver: unknown,
  name: string,
  args: readonly unknown[],
  size?: () => Size,
): Source {
  if (name.startsWith(EAGER))
    return methodSource((receiver as Lazy).eager(), name.slice(EAGER.length), args);
  if (name === "each") return sourceOf(receiver, args, size);
  const own = usersMethodNamed(receiver, name);
  if (own) return userSource(receiver, own, args, size);
  const enumerates = findSignature(receiver, name, true)?.enumerates;
  // The blockless form of one of our own iterators knows how to pause.
  if (enumerates && !(args.length > 0 && BLOCK_OR_ARGUMENT.test(name))) {
    return sourceOf(invoke(receiver, name, args));
  }
  return new CallbackSource(
    (emit) => invoke(receiver, name, args, (...values) => emit(itemOf(values))),
    size,
  );
}

function rubyNameFor(receiver: unknown, name: string): string {
  const signature = findSignature(receiver, name, true);
  if (!signature) return methodOf(receiver, jsName(snakeName(name))) ? snakeName(name) : name;
  const staged = receiver instanceof Lazy && STAGES.test(signature.name);
  return staged ? EAGER + signature.name : signature.name;
}

export function enumeratorFor(receiver: unknown, args: unknown[]): Enumerator {
  const sizeBlock = takeBlock(args);
  const name = args.length > 0 ? rubyNameFor(receiver, toName(args.shift())) : "each";
  const size = toSizer(sizeBlock, receiver, args);
  const source = deferredSource(() =>
    methodSource(receiver, name, args, sizeBlock && (() => size(false))),
  );
  return links.enumerator(receiver, { name, args, size, byName: true }, source);
}

/**
 * `to_enum` for any object: an Enumerator over one of its methods, `each` by default. The method
 * takes a block last, or is a generator. A block here computes the size.
 * @example class Book {
 *   *pages(count: number) { for (let n = 1; n <= count; n++) yield n; }
 * }
 * toEnum(new Book(), "pages", 2).toA() // => [1, 2]
 */
export function toEnum<E extends Each>(
  receiver: E,
  name?: "each",
  size?: () => Size,
): Enumerator<ElementOf<E>>;
export function toEnum<T = unknown>(
  receiver: unknown,
  name?: MethodName,
  ...args: EnumArguments
): Enumerator<T>;
export function toEnum(receiver: unknown, ...args: unknown[]): unknown {
  return enumeratorFor(receiver, args);
}
