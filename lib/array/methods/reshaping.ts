import { flatten, join } from "../../core/algorithms/flattening";
import type { ArrayView } from "../../core/blocks/block-types";
import { IndexError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { STORE } from "../../core/objects/kinds";
import {
  takeKeywords,
  toAry,
  toLong,
  toStr,
  tryStr,
  type Int,
} from "../../core/protocols/coercion";
import { isNil } from "../../core/protocols/truth";
import { blankArray } from "../../core/storage/blank-array";
import type { Store } from "../../core/storage/store";
import { links } from "../../enumerable/links";
import type { Unnested } from "../../enumerable/types";
import { pack } from "../pack/pack";
import type { RubyArray } from "../ruby-array";
import { writable } from "../writable";

type Nested<E = unknown> = readonly E[] | ArrayView<E>;

/** `T` flattened `D` levels, or fully. A type that holds itself is given up on after twenty. */
export type Flat<T, D, Level extends unknown[] = []> = Level["length"] extends D
  ? T
  : Level["length"] extends 20
    ? Exclude<T, Nested>
    : T extends Nested<infer E>
      ? Flat<E, D, [...Level, unknown]>
      : T;

/** With a depth that is not known, any level may remain. */
export type Flattened<T, D> = number extends D
  ? Flat<T, 0> | Flat<T, 1> | Flat<T, 2> | Flat<T, -1>
  : Flat<T, D>;

const toDepth = (depth: unknown) => (isNil(depth) ? -1 : toLong(depth));

/** Turning an array into something of another shape. */
export abstract class Reshaping<T> {
  declare readonly [STORE]: Store<T>;

  /**
   * `flatten`: the elements with nested arrays opened, `depth` levels or all the way.
   * @throws ArgumentError if an array contains itself.
   * @example rb([1, [2, [3]]]).flatten(1) // => [1, 2, [3]]
   */
  flatten(depth?: null): RubyArray<Flat<T, -1>>;
  flatten<D extends number>(depth: D): RubyArray<Flattened<T, D>>;
  flatten(depth: Int | null): RubyArray<Flattened<T, number>>;
  flatten(depth?: unknown): unknown {
    const store = this[STORE];
    return links.array(flatten(store.elements, toDepth(depth)) ?? store.slice());
  }

  /**
   * `flatten!`: flattens in place, or answers `null` if nothing is nested.
   * @example rb([1, [2, [3]]]).flattenBang() // => [1, 2, 3]
   */
  flattenBang(depth?: Int | null): this | null {
    const flat = flatten(writable(this).elements, toDepth(depth));
    if (!flat) return null;
    writable<unknown>(this).replace(flat);
    return this;
  }

  /**
   * `transpose`: the columns of an array of rows.
   * @throws IndexError if the rows differ in length.
   * @example rb([[1, 2], [3, 4]]).transpose() // => [[1, 3], [2, 4]]
   */
  transpose(): RubyArray<Unnested<T>[]>;
  transpose(): unknown {
    const rows = this[STORE].slice();
    const columns: unknown[][] = [];
    for (let at = 0; at < rows.length; at++) {
      const row = toAry(rows[at]);
      while (at === 0 && columns.length < row.length) columns.push(blankArray(rows.length));
      if (row.length !== columns.length) {
        throw new IndexError(`element size differs (${row.length} should be ${columns.length})`);
      }
      for (let i = 0; i < row.length; i++) columns[i][at] = row[i] ?? null;
    }
    return links.array(columns);
  }

  /**
   * `join`: the `to_s` of each element, nested ones too, with a separator between them.
   * @example rb([1, [null, "a"]]).join("-") // => "1--a"
   */
  join(separator?: string | { toStr(): string } | null): string {
    const { elements } = this[STORE];
    const between = isNil(separator) || elements.length === 0 ? "" : toStr(separator);
    // Ruby measures the strings first, and so converts the first other element twice.
    tryStr(elements.find((element) => typeof element !== "string"));
    return join(elements, between, this);
  }

  /**
   * `pack`: the elements as bytes, laid out by a template. They follow those of `buffer`, if given.
   * @example [...rb([1, 258, "a"]).pack("Cna2")] // => [1, 1, 2, 97, 0]
   */
  pack(template: string, options?: { buffer?: Uint8Array | null }): Uint8Array;
  pack(...args: unknown[]): unknown {
    const { buffer } = args.length > 1 ? takeKeywords(args, "buffer") : { buffer: null };
    checkArity(args.filter((arg) => arg !== undefined).length, 1, 1);
    return pack(this[STORE].elements, toStr(args[0]), buffer);
  }

  /**
   * `to_ary`: the array itself.
   * @example rb([1]).toAry() // => [1]
   */
  toAry(): this {
    return this;
  }

  /** `deconstruct`: another name for {@link toAry}. */
  declare deconstruct: this["toAry"];
}
