import { pack } from "../core/blocks/blocks";
import { RubyTypeError } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { multiply, narrow } from "../core/numbers/arithmetic";
import { isInteger, type Numeric } from "../core/numbers/numeric";
import { elementsOf, methodOf } from "../core/objects/kinds";
import { include } from "../core/objects/modules";
import { takeKeywords } from "../core/protocols/coercion";
import { Store } from "../core/storage/store";
import { Fold, foldSource, Spill } from "../enumerable/fold";
import { sizeOf, type Size } from "../enumerable/sizes";
import { deferredSource, STOP, StoreSource, type Sink, type Source } from "../enumerable/source";
import { entriesOf, SOURCE } from "../enumerable/source-of";
import type { Each, ElementOf } from "../enumerable/types";
import { CompositeEach, compositeOrigin } from "./chain";
import { Enumerator } from "./enumerator";
import { ORIGIN } from "./origin";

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

/** The fast path of {@link nestedLoops}, for operands that are all arrays. */
function runOverArrays(
  stores: Store<unknown>[],
  tuple: unknown[],
  index: number,
  sink: Sink,
): unknown {
  const store = stores[index];
  if (index === stores.length - 1) return runInnermost(store, tuple, sink);
  for (let i = 0, element; (element = store.read(i)) !== undefined; i++) {
    tuple[index] = element;
    if (runOverArrays(stores, tuple, index + 1, sink) === STOP) return STOP;
  }
  return null;
}

/** Completes the tuple with each element. The engine makes a literal faster than a slice. */
function runInnermost(store: Store<unknown>, tuple: readonly unknown[], sink: Sink): unknown {
  const { length, 0: first, 1: second } = tuple;
  const third = length > 3 ? tuple[2] : null;
  for (let i = 0, last; (last = store.read(i)) !== undefined; i++) {
    let row: unknown[];
    if (length === 2) row = [first, last];
    else if (length === 3) row = [first, second, last];
    else if (length === 4) row = [first, second, third, last];
    else (row = tuple.slice())[length - 1] = last;
    if (sink(row) === STOP) return STOP;
  }
  return null;
}

function runLoops(operands: readonly unknown[], sink: Sink): unknown {
  const sources = operands.map((operand) => elementsOf(operand) && entriesOf(operand));
  if (operands.length === 0 || !sources.every((source) => source instanceof StoreSource))
    return nestedLoops(operands).run(sink);
  return runOverArrays(
    sources.map(({ store }) => store),
    operands.map(() => null),
    0,
    sink,
  );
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
    super(compositeOrigin(operands, (certain) => totalSize(operands, certain)));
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
    run: (sink: Sink) => (runLoops(operands, sink) === STOP ? STOP : result),
    *walk() {
      yield* nestedLoops(operands).walk();
      return result;
    },
  };
}

include(Product, CompositeEach);
