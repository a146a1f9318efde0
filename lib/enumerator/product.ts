import { pack } from "../core/blocks/blocks";
import { RubyTypeError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { multiply, narrow } from "../core/numbers/arithmetic";
import { isInteger, type Numeric } from "../core/numbers/numeric";
import { elementsOf, methodOf } from "../core/objects/kinds";
import { include } from "../core/objects/modules";
import { takeKeywords } from "../core/protocols/coercion";
import { copyRow } from "../core/storage/blank-array";
import { Store } from "../core/storage/store";
import { Fold, foldSource, Spill } from "../enumerable/iteration/fold";
import { ORIGIN } from "../enumerable/iteration/method";
import { ComputingReader, type Reader } from "../enumerable/iteration/reader";
import { sizeOf, type Size } from "../enumerable/iteration/sizes";
import {
  deferredSource,
  STOP,
  StoreSource,
  type Sink,
  type Source,
} from "../enumerable/iteration/source";
import { entriesOf, SOURCE, sourceOf } from "../enumerable/iteration/source-of";
import type { Each, ElementOf } from "../enumerable/types";
import { CompositeEach } from "./chain";
import { Enumerator } from "./enumerator";
import { Origin } from "./origin";

/** One element from each of the operands `O`. */
export type Tuple<O extends readonly unknown[]> = { -readonly [K in keyof O]: ElementOf<O[K]> };

/** An empty operand makes the size 0 whatever the others are. */
function totalSize(operands: readonly unknown[], certain: boolean): Size {
  const sizes: Size[] = [];
  for (const operand of operands) {
    sizes.push(sizeOf(operand, certain));
    if (sizes.at(-1) === 0 || sizes.at(-1) === 0n) return 0;
  }
  let total: Numeric = 1;
  for (const size of sizes) {
    if (!isInteger(size)) return size === Infinity ? size : null;
    total = multiply(total, size);
  }
  return narrow(total);
}

/** Fills one place of the tuple with each entry, and has the places after it yield the tuples. */
class Place extends Fold {
  constructor(
    readonly tuple: unknown[],
    readonly index: number,
    readonly inner: Spill | undefined,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    this.tuple[this.index] = pack(item);
    return this.inner ?? this.tuple.slice();
  }

  accept(): void {}

  result(): null {
    return null;
  }
}

function nestedLoops(operands: readonly unknown[]): Source {
  const tuple = new Array<unknown>(operands.length).fill(null);
  let loops: Source | undefined;
  for (let index = operands.length - 1; index >= 0; index--) {
    const inner = loops && new Spill(loops);
    const entries = deferredSource(() => entriesOf(operands[index]));
    loops = foldSource(entries, () => new Place(tuple, index, inner));
  }
  return loops ?? new StoreSource(new Store([[]], false), null);
}

/** The direct form of {@link nestedLoops}, for operands that are all arrays. It sees them change. */
function nestedReader(operands: readonly unknown[]): Reader | undefined {
  const sources = operands.map((operand) => elementsOf(operand) && entriesOf(operand));
  if (operands.length === 0 || !sources.every((source) => source instanceof StoreSource))
    return undefined;
  const tuple = operands.map((): unknown => null);
  const indexes = operands.map(() => 0);
  let place = 0;
  const length = sources.reduce((total, { store }) => store.length && total * store.length, 1);
  return new ComputingReader(length, () => {
    while (place >= 0) {
      const element = sources[place].store.read(indexes[place]++);
      if (element === undefined) indexes[place--] = 0;
      else {
        tuple[place] = element;
        if (place === tuple.length - 1) return copyRow(tuple);
        place++;
      }
    }
    return undefined;
  });
}

/** Every operand but the first is read many times, which a JavaScript iterator cannot be. */
function checkRepeatable(operand: unknown): void {
  if (
    methodOf(operand, "next") &&
    methodOf(operand, Symbol.iterator) &&
    !methodOf(operand, "each")
  ) {
    throw new RubyTypeError(
      "an iterator can be read only once: make it the first operand, or an array",
    );
  }
}

/** `Enumerator::Product`: nested loops over its operands, the last one innermost. */
export class Product<O extends Each[] = Each[]> extends Enumerator<Tuple<O>, Product<O>> {
  /**
   * `Enumerator::Product.new`.
   * @example new Enumerator.Product([1, 2], ["a"]).toA() // => [[1, "a"], [2, "a"]]
   */
  constructor(...operands: O) {
    takeKeywords(operands);
    operands.slice(1).forEach(checkRepeatable);
    const call = { name: "", size: (certain: boolean) => totalSize(operands, certain) };
    super(new Origin(operands, call, (args) => sourceOf(operands, args)));
  }

  /**
   * `rewind`: rewinds the operands that can be, from the first to the last.
   * @example Enumerator.product([1, 2]).tap((tuples) => tuples.next()).rewind().next() // => [1]
   */
  override rewind(): this {
    for (const operand of this[ORIGIN].receiver as O) methodOf(operand, "rewind")?.call(operand);
    return this.isFrozen() ? this : super.rewind();
  }

  /** @internal */
  override [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return productSource(this[ORIGIN].receiver as O, this);
  }
}

function productSource(operands: readonly unknown[], result: unknown): Source {
  return {
    run: (sink: Sink) => (nestedLoops(operands).run(sink) === STOP ? STOP : result),
    reader: () => nestedReader(operands),
    result,
    *walk() {
      yield* nestedLoops(operands).walk();
      return result;
    },
  };
}

include(Product, CompositeEach);
