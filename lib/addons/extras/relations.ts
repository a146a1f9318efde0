import type { RubyArray } from "../../array/ruby-array";
import { ArgumentError } from "../../core/errors/errors";
import { wrongType } from "../../core/errors/failures";
import { append, checkCollectable } from "../../core/errors/limits";
import { tryAry } from "../../core/protocols/coercion";
import { newTable } from "../../core/protocols/equality";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import type { RubyHash } from "../../hash/ruby-hash";
import { collect, readAll } from "../shared/inputs";

/**
 * Like `invert`, for a Hash whose values are collections: each of their elements leads to all the
 * keys that list it, once for each time.
 * @example invertMulti({ a: [1, 2], b: [2] }) // => {1 => ["a"], 2 => ["a", "b"]}
 */
export function invertMulti<K, C extends Each>(
  hash: Iterable<readonly [K, C]>,
): RubyHash<ElementOf<C>, K[]>;
export function invertMulti<O extends { [K in keyof O]: Each }>(
  record: O & object,
): RubyHash<ElementOf<O[keyof O]>, (keyof O extends symbol ? keyof O : string)[]>;
export function invertMulti(hash: object): unknown {
  const inverse = newTable<unknown, unknown[]>();
  readAll(hash as Each, (entry) => {
    const pair = tryAry(entry);
    if (!pair) throw wrongType(entry, "expected a key and its values");
    if (pair.length !== 2) {
      throw new ArgumentError(`element has wrong array length (expected 2, was ${pair.length})`);
    }
    readAll(pair[1] as Each, (value) => {
      const slot = inverse.intern(value, []);
      append(inverse.values[slot], pair[0] ?? null);
    });
  });
  return links.hash(inverse);
}

/** The group that an index has ended up in. Each look halves the way for the next. */
function rootOf(parents: number[], index: number): number {
  while (parents[index] !== index) {
    parents[index] = parents[parents[index]];
    index = parents[index];
  }
  return index;
}

/**
 * A square matrix with 1 where two collections share an element, or are linked by others that do,
 * and 0 elsewhere. An empty collection overlaps nothing, not even itself.
 * @throws RangeError if the matrix would have more than 2^26 cells.
 * @example overlapMatrix([[1], [2], [1, 2], [3]]) // => [[1, 1, 1, 0], [1, 1, 1, 0], [1, 1, 1, 0], [0, 0, 0, 1]]
 */
export function overlapMatrix(collections: Each<Each>): RubyArray<(0 | 1)[]> {
  const all = collect(collections) as Each[];
  checkCollectable(all.length ** 2);
  const parents = all.map((_, index) => index);
  const firstHolders = newTable<unknown, number>();
  const filled = new Set<number>();
  all.forEach((collection, index) => {
    readAll(collection, (element) => {
      const slot = firstHolders.intern(element, index);
      parents[rootOf(parents, firstHolders.values[slot])] = rootOf(parents, index);
      filled.add(index);
    });
  });
  // NaN is in no group: it does not equal itself.
  const groups = all.map((_, index) => (filled.has(index) ? rootOf(parents, index) : NaN));
  return links.array(groups.map((row) => groups.map((column) => (row === column ? 1 : 0))));
}
