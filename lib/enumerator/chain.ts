import { takeOptionalBlock } from "../core/blocks/blocks";
import { add, narrow } from "../core/numbers/arithmetic";
import { isInteger, type PlainNumber } from "../core/numbers/numeric";
import { isObject, methodOf } from "../core/objects/kinds";
import { include } from "../core/objects/modules";
import { asRubyError } from "../core/protocols/recursion";
import { Store } from "../core/storage/store";
import { readerOf } from "../enumerable/iteration/direct";
import { runSource } from "../enumerable/iteration/doors";
import { ORIGIN } from "../enumerable/iteration/method";
import { ComputingReader, type Reader } from "../enumerable/iteration/reader";
import { sizeOf, unknownSize, type Size } from "../enumerable/iteration/sizes";
import { STOP, type Source } from "../enumerable/iteration/source";
import { SOURCE, sourceOf } from "../enumerable/iteration/source-of";
import type { Each } from "../enumerable/types";
import { Enumerator } from "./enumerator";
import { Origin, originOf } from "./origin";

/** A Chain's origin also keeps the index of the part that it reached last. */
class ChainOrigin extends Origin {
  reached = -1;
  declare readonly receiver: readonly unknown[];

  constructor(parts: unknown[]) {
    super(parts, { name: "", size: (certain) => totalSize(this, certain) }, (args) =>
      sourceOf(parts, args),
    );
  }
}

/** The origin of a Chain, or of a Lazy of one, whose method `name` is the library's. */
function chainBehind(part: unknown, name: string): ChainOrigin | undefined {
  let origin = originOf(part, name);
  if (origin?.call.name === "" && !Array.isArray(origin.receiver))
    origin = originOf(origin.receiver, name);
  return origin instanceof ChainOrigin ? origin : undefined;
}

/** The parts, with each that is a Chain opened up, so that `+` after `+` costs no stack. */
function* leavesOf(root: ChainOrigin, name: string, marks = false): Generator<unknown, void> {
  const path = [{ origin: root, next: 0 }];
  for (let top; (top = path.at(-1));) {
    const { origin } = top;
    if (top.next === origin.receiver.length) {
      path.pop();
      continue;
    }
    if (marks) origin.reached = top.next;
    const part = origin.receiver[top.next++];
    const inner = chainBehind(part, name);
    if (inner) path.push({ origin: inner, next: 0 });
    else yield part;
  }
}

function totalSize(origin: ChainOrigin, certain: boolean): Size {
  let total: PlainNumber = 0;
  for (const part of leavesOf(origin, "size")) {
    const size = sizeOf(part, certain);
    if (!isInteger(size)) return size === Infinity ? size : null;
    total = add(total, size);
  }
  return narrow(total);
}

/** The direct form of a Chain whose parts all have readers, and are no Enumerators. */
function chainReader(origin: ChainOrigin): Reader | undefined {
  const readers: Reader[] = [];
  let length = 0;
  for (const part of origin.receiver) {
    const reader = Array.isArray(part)
      ? new Store(part, false)
      : isObject(part) && SOURCE in part && !(ORIGIN in part) && readerOf(part, false);
    if (!reader) return undefined;
    readers.push(reader);
    length += reader.length;
  }
  let part = 0;
  let at = 0;
  const read = () => {
    for (; part < readers.length; part++, at = 0) {
      if (at === 0) origin.reached = part;
      const element = readers[part].read(at++);
      if (element !== undefined) return element;
    }
    return undefined;
  };
  return new ComputingReader(length, read, { close: () => readers[part]?.open?.close() });
}

function chainSource(chain: unknown, origin: ChainOrigin, args: readonly unknown[]): Source {
  return {
    run(sink) {
      for (const part of leavesOf(origin, "each", true))
        if (sourceOf(part, args).run(sink) === STOP) return STOP;
      return chain;
    },
    *walk() {
      for (const part of leavesOf(origin, "each", true)) yield* sourceOf(part, args).walk();
      return chain;
    },
    reader: () => (args.length === 0 ? chainReader(origin) : undefined),
    result: chain,
    isDeaf: () => [...leavesOf(origin, "each")].some((part) => sourceOf(part, args).isDeaf?.()),
  };
}

/** Unlike an Enumerator's `each`, that of a Chain or a Product answers a new one without a block. */
export class CompositeEach {
  declare [SOURCE]: (args: readonly unknown[]) => Source;

  each(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    const size = args.length > 0 ? unknownSize : undefined;
    return runSource(this, { name: "each", args, size }, block, this[SOURCE](args));
  }
}

/** `Enumerator::Chain`: several enumerables as one. Each is opened only when it is reached. */
export class Chain<out T = unknown, out V = T> extends Enumerator<T, Chain<T, V>, V> {
  /**
   * `Enumerator::Chain.new`.
   * @example new Enumerator.Chain(range(1, 2), [3]).toA() // => [1, 2, 3]
   */
  constructor(...parts: Each<T>[]) {
    super(new ChainOrigin(parts));
  }

  /**
   * `rewind`: rewinds the parts that can be, backwards from the one that was reached last.
   * @example rb([1]).chain([2]).tap((chain) => chain.next()).rewind().next() // => 1
   */
  override rewind(): this {
    const origin = this[ORIGIN] as ChainOrigin;
    try {
      for (; origin.reached >= 0; origin.reached--) {
        const part = origin.receiver[origin.reached];
        methodOf(part, "rewind")?.call(part);
      }
    } catch (error) {
      throw asRubyError(error);
    }
    return this.isFrozen() ? this : super.rewind();
  }

  /** @internal */
  override [SOURCE](args: readonly unknown[]): Source {
    return chainSource(this, this[ORIGIN] as ChainOrigin, args);
  }
}

include(Chain, CompositeEach);
