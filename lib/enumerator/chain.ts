import { takeOptionalBlock } from "../core/blocks/blocks";
import { add, narrow } from "../core/numbers/arithmetic";
import { isInteger, type Numeric } from "../core/numbers/numeric";
import { methodOf } from "../core/objects/kinds";
import { include } from "../core/objects/modules";
import { perform } from "../enumerable/calls";
import { sizeOf, unknownSize, type Size } from "../enumerable/sizes";
import { STOP, type Source } from "../enumerable/source";
import { SOURCE, sourceOf } from "../enumerable/source-of";
import type { Each } from "../enumerable/types";
import { Enumerator } from "./enumerator";
import { Origin, ORIGIN } from "./origin";

/** Where a Chain keeps the index of the part that it reached last. */
const REACHED = Symbol("reached");

function partsOf(chain: { [ORIGIN]: Origin }): readonly unknown[] {
  return chain[ORIGIN].receiver as unknown[];
}

function totalSize(parts: readonly unknown[], certain: boolean): Size {
  let total: Numeric = 0;
  for (const part of parts) {
    const size = sizeOf(part, certain);
    if (!isInteger(size)) return size === Infinity ? size : null;
    total = add(total, size);
  }
  return narrow(total);
}

function chainSource(
  chain: { [ORIGIN]: Origin; [REACHED]: number },
  args: readonly unknown[],
): Source {
  const parts = partsOf(chain);
  const open = (index: number) => {
    chain[REACHED] = index;
    return sourceOf(parts[index], args);
  };
  return {
    run(sink) {
      for (let i = 0; i < parts.length; i++) if (open(i).run(sink) === STOP) return STOP;
      return chain;
    },
    *walk() {
      for (let i = 0; i < parts.length; i++) yield* open(i).walk();
      return chain;
    },
    isDeaf: () => parts.some((part) => sourceOf(part, args).isDeaf?.()),
  };
}

/** The origin of a Chain or a Product, which shows its parts and has a source of its own. */
export function compositeOrigin(parts: unknown[], size: (certain: boolean) => Size): Origin {
  return new Origin(parts, { name: "", size }, (args) => sourceOf(parts, args));
}

/** Unlike an Enumerator's `each`, that of a Chain or a Product answers a new one without a block. */
export class CompositeEach {
  declare [SOURCE]: (args: readonly unknown[]) => Source;

  each(...args: unknown[]): unknown {
    const block = takeOptionalBlock(args);
    const size = args.length > 0 ? unknownSize : undefined;
    return perform(this, { name: "each", args, size }, block, this[SOURCE](args));
  }
}

/** `Enumerator::Chain`: several enumerables as one. Each is opened only when it is reached. */
export class Chain<out T = unknown, out V = T> extends Enumerator<T, Chain<T, V>, V> {
  /** @internal */
  [REACHED] = -1;

  /**
   * `Enumerator::Chain.new`.
   * @example new Enumerator.Chain(range(1, 2), [3]).toA() // => [1, 2, 3]
   */
  constructor(...parts: Each<T>[]) {
    super(compositeOrigin(parts, (certain) => totalSize(parts, certain)));
  }

  /**
   * `rewind`: rewinds the parts that can be, backwards from the one that was reached last.
   * @example rb([1]).chain([2]).tap((chain) => chain.next()).rewind().next() // => 1
   */
  override rewind(): this {
    const parts = partsOf(this);
    for (let i = this[REACHED]; i >= 0; this[REACHED] = --i) {
      methodOf(parts[i], "rewind")?.call(parts[i]);
    }
    return this.isFrozen() ? this : super.rewind();
  }

  /** @internal */
  override [SOURCE](args: readonly unknown[]): Source {
    return chainSource(this, args);
  }
}

include(Chain, CompositeEach);
