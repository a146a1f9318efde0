import { combinations, tupleReader } from "../../array/odometers";
import type { RubyArray } from "../../array/ruby-array";
import type { ArrayView } from "../../core/blocks/block-types";
import { pack } from "../../core/blocks/blocks";
import { ArgumentError } from "../../core/errors/errors";
import { checkCollectable } from "../../core/errors/limits";
import { toAry, toLong, tryAry, type Int } from "../../core/protocols/coercion";
import { Fold, Spill } from "../../enumerable/iteration/fold";
import { ComputedSource, walkSource, type Walk } from "../../enumerable/iteration/source";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import { checkCollection, collect, generated, streamed } from "../shared/inputs";

type Nested<T> = readonly T[] | ArrayView<T>;

/** What is left of `T` below all its arrays. `Depth` ends the descent into a recursive type. */
type Leaf<T, Depth extends unknown[] = []> =
  T extends Nested<infer E>
    ? Depth["length"] extends 12
      ? unknown
      : Leaf<E, [...Depth, unknown]>
    : T;

/**
 * Every combination of at most `length` elements, shortest first, starting with the empty one.
 * @throws RangeError if there are more than 2^26.
 * @example combinationsUpTo([1, 2, 3], 2) // => [[], [1], [2], [3], [1, 2], [1, 3], [2, 3]]
 */
export function combinationsUpTo<E extends Each>(
  collection: E,
  length: Int,
): RubyArray<ElementOf<E>[]> {
  const [wanted, pool] = [toLong(length), collect(collection)];
  const longest = Math.min(wanted, pool.length);
  for (let k = 1, count = 1, total = 1; k <= longest; k++) {
    count = (count * (pool.length - k + 1)) / k;
    checkCollectable((total += count));
  }
  const all: ElementOf<E>[][] = [];
  for (let k = 0; k <= longest; k++) {
    new ComputedSource(() => tupleReader(combinations(pool, k)), null).run((tuple) =>
      all.push(tuple as ElementOf<E>[]),
    );
  }
  return links.array(all);
}

/** One step of a descent, on a stack of our own so that no nesting is too deep. */
interface Level {
  elements: readonly unknown[];
  next: number;
}

function* expand(root: readonly unknown[]): Walk<void> {
  const factors: unknown[] = [];
  const path: Level[] = [];
  const open = new Set<unknown>();
  const enter = (node: readonly unknown[]) => {
    if (node.length !== 2) {
      throw new ArgumentError(`wrong array length (expected [factor, terms], was ${node.length})`);
    }
    const elements = tryAry(node[1]) ?? [node[1]];
    if (open.has(elements)) throw new ArgumentError("tried to expand recursive array");
    open.add(elements);
    factors.push(node[0] ?? null);
    path.push({ elements, next: 0 });
  };
  enter(root);
  while (path.length > 0) {
    const level = path[path.length - 1];
    if (level.next < level.elements.length) {
      const term = level.elements[level.next++] ?? null;
      const node = tryAry(term);
      if (node) enter(node);
      else yield [...factors, term];
    } else {
      open.delete(level.elements);
      factors.pop();
      path.pop();
    }
  }
}

/**
 * Multiplies out `[factor, terms]`, lazily: a row for each path from the first factor to a value.
 * `terms` is one value, or an array of values and further such pairs.
 * @throws ArgumentError on reaching an array in a pair's place that is not one.
 * @example expandFactors(["a", [1, ["b", [2, 3]]]]).toA() // => [["a", 1], ["a", "b", 2], ["a", "b", 3]]
 */
export function expandFactors<E extends Each>(pair: E): Enumerator<Leaf<ElementOf<E>>[], null> {
  checkCollection(pair);
  return generated(() => expand(collect(pair)));
}

/** A cycle makes the path grow without end, so looking for one each time it has doubled is enough. */
function checkAcyclic(path: readonly Level[]): void {
  if (path.length < 16 || (path.length & (path.length - 1)) !== 0) return;
  const column = path[path.length - 1].elements.findIndex((cell) => tryAry(cell));
  if (new Set(path.map(({ elements }) => tryAry(elements[column]))).size < path.length) {
    throw new ArgumentError("tried to explode recursive array");
  }
}

/** How many rows a row stands for, or -1 if it is flat. */
function heightOf(row: readonly unknown[]): number {
  return row.reduce<number>((height, cell) => Math.max(height, tryAry(cell)?.length ?? -1), -1);
}

function* explode(root: readonly unknown[]): Walk<void> {
  const path: (Level & { height: number })[] = [];
  for (let row = Array.from(root, (cell) => cell ?? null); ;) {
    const height = heightOf(row);
    if (height < 0) yield row;
    else {
      path.push({ elements: row, next: 0, height });
      checkAcyclic(path);
    }
    let level = path.at(-1);
    for (; level && level.next === level.height; level = path.at(-1)) path.pop();
    if (!level) return;
    const index = level.next++;
    row = level.elements.map((cell) => {
      const values = tryAry(cell);
      return (values ? values[index] : cell) ?? null;
    });
  }
}

class Explode extends Fold {
  override offer(item: unknown): unknown {
    const row = toAry(pack(item));
    return new Spill(walkSource(() => explode(row)));
  }

  accept(): null {
    return null;
  }

  result(): null {
    return null;
  }
}

/**
 * Turns each row that has arrays for cells into flat rows, lazily. Its arrays are read side by side,
 * a shorter one giving nil, and its other cells are repeated. Deeper arrays are treated likewise.
 * @throws TypeError on reaching a row that is not an array.
 * @example explodeRows([[1, ["a", "b"], [[2, 3], 4]]]).toA() // => [[1, "a", 2], [1, "a", 3], [1, "b", 4]]
 */
export function explodeRows<E extends Each<Nested<unknown>>>(
  rows: E,
): Enumerator<(Leaf<ElementOf<E>> | null)[], null> {
  return streamed(rows, () => new Explode());
}
