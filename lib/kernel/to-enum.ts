import { itemOf, takeBlock } from "../core/blocks/blocks";
import { methodOf } from "../core/objects/kinds";
import { jsName, snakeName, toName, type MethodName } from "../core/objects/names";
import { invoke, usersMethodNamed } from "../dispatch/by-name";
import { findSignature } from "../dispatch/lookup";
import { CallbackSource } from "../enumerable/iteration/callback-source";
import type { Size } from "../enumerable/iteration/sizes";
import { deferredSource, type Source } from "../enumerable/iteration/source";
import { sourceOf, userSource } from "../enumerable/iteration/source-of";
import { links } from "../enumerable/links";
import type { EnumArguments } from "../enumerable/mixins/kernel";
import type { Each, ElementOf } from "../enumerable/types";
import type { Enumerator } from "../enumerator/enumerator";
import { toSizer } from "../enumerator/generators";
import { Lazy } from "../enumerator/lazy";

/** On a Lazy, `to_enum(:map)` means the eager `map`, which Ruby keeps under this prefix. */
const EAGER = "_enumerable_";

/** The methods that Ruby keeps so. */
const KEPT_EAGER =
  `collect collect_concat drop drop_while filter filter_map find_all flat_map grep grep_v map
  reject select take take_while uniq with_index zip`.split(/\s+/);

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
  const signature = findSignature(receiver, name, true);
  // The blockless form of one of our own iterators knows how to pause.
  if (signature?.enumerates && !(args.length > 0 && signature.argumentSuffices)) {
    return sourceOf(invoke(receiver, name, args));
  }
  return new CallbackSource(
    (emit) => invoke(receiver, name, args, (...values) => emit(itemOf(values))),
    size,
  );
}

function rubyNameFor(receiver: unknown, name: string): string {
  const signature = findSignature(receiver, name, true);
  const snake = snakeName(name);
  if (!signature) return snake !== name && methodOf(receiver, jsName(snake)) ? snake : name;
  const staged = receiver instanceof Lazy && KEPT_EAGER.includes(signature.name);
  return staged ? EAGER + signature.name : signature.name;
}

export function enumeratorFor(receiver: unknown, args: unknown[]): Enumerator {
  const sizeBlock = takeBlock(args);
  const name = args.length > 0 ? rubyNameFor(receiver, toName(args.shift())) : "each";
  const size = toSizer(sizeBlock, receiver, args);
  const source = deferredSource(() =>
    methodSource(receiver, name, args, sizeBlock && (() => size(false))),
  );
  // Any method may hand its block's answer on.
  return links.enumerator(receiver, { name, answer: "echoed", args, size, byName: true }, source);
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
