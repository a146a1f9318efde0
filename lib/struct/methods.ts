import type { RubyArray } from "../array/ruby-array";
import type { ArrayOf } from "../core/blocks/block-types";
import { RubyTypeError } from "../core/errors/errors";
import { className, nameOfClass } from "../core/objects/class-names";
import { elementsOf, isObject } from "../core/objects/kinds";
import { sym, type MethodName } from "../core/objects/names";
import { toJSONValue } from "../core/protocols/conversion";
import { newTable, sameOrEql, sameOrEquals } from "../core/protocols/equality";
import { hashList } from "../core/protocols/hashing";
import { inspect, inspectNested, toS } from "../core/protocols/inspect";
import { RecursionGuard } from "../core/protocols/recursion";
import { isNil } from "../core/protocols/truth";
import { links } from "../enumerable/links";
import type { KeyOf, Pair, ValueOf } from "../enumerable/types";
import type { RubyHash } from "../hash/ruby-hash";
import { fieldsOf, memberAt } from "./layout";
import { layoutOf, namesOf, read, valuesOf } from "./members";

const guard = new RecursionGuard();

function same(left: object, right: unknown, test: typeof sameOrEql, isGuarded = false): boolean {
  if (!isObject(right) || left.constructor !== right.constructor) return false;
  const names = namesOf(left);
  for (let i = 0; i < names.length; i++) {
    const mine = read(left, names[i]);
    const theirs = read(right, names[i]);
    if (mine === theirs) continue;
    // No cycle can run through members that are identical or are no objects, so they need no guard.
    if (!isGuarded && (isObject(mine) || isObject(theirs)))
      return guard.run(
        left,
        right,
        () => true,
        () => same(left, right, test, true),
      );
    if (!test(mine, theirs)) return false;
  }
  return true;
}

function show(record: object): string {
  const name = nameOfClass(record.constructor);
  const prefix = `#<${Symbol.iterator in record ? "struct" : "data"} `;
  return inspectNested(record, `${prefix}${name}:...>`, () => {
    const fields = namesOf(record).map((member) => {
      const label = /^\d|[^\w\x80-\uffff]/.test(member) ? inspect(sym(member)) : member;
      return `${label}=${inspect(read(record, member))}`;
    });
    // A class without a name of its own goes by Object's.
    return `${prefix}${`${name === "Object" ? "" : name} ${fields.join(", ")}`.trim()}>`;
  });
}

/** How a Struct or a Data is compared and shown. */
export abstract class ByMembers {
  /**
   * `==`: whether the other is of the same class, with equal members.
   * @example const Pair = Struct.new("a", "b");
   * new Pair(1, [2]).equals(new Pair(1, [2])) // => true
   */
  equals(other: unknown): boolean {
    return same(this, other, sameOrEquals);
  }

  /**
   * `eql?`: whether both would be the same Hash key.
   * @example const Box = Data.define("a");
   * new Box(1).eql(new Box(float(1))) // => false
   */
  eql(other: unknown): boolean {
    return same(this, other, sameOrEql);
  }

  /**
   * `hash`: a code that is the same for values that are `eql?`, within one process.
   * @example const Box = Data.define("a");
   * new Box([1]).hash() === new Box([1]).hash() // => true
   */
  hash(): number {
    return hashList(this, valuesOf(this));
  }

  /**
   * `inspect`: the class and the members, as Ruby 4.0 prints them.
   * @example class Point extends Struct.new("x", "y") {}
   * new Point(1, 2).inspect() // => "#<struct Point x=1, y=2>"
   */
  inspect(): string {
    return show(this);
  }

  /** `to_s`: another name for {@link inspect}. */
  toS(): string {
    return show(this);
  }

  toString(): string {
    return toS(this);
  }

  /** What `JSON.stringify` writes: an object of the members. */
  toJSON(): unknown {
    return toJSONValue(fieldsOf(this));
  }
}

/** How a Struct or a Data, with members of type `T`, is taken apart. */
export abstract class Deconstructing<T> {
  /**
   * `members`: the names of the members, as Symbols.
   * @example Struct.new("x", "y").new(1, 2).members() // => [:x, :y]
   */
  members(): RubyArray<symbol> {
    return links.array(layoutOf(this).symbols.slice());
  }

  /**
   * `to_h`: a Hash of the members by their Symbols, or of the pairs that the block makes of them.
   * @example Data.define("x", "y").new(1, 2).toH((name, n) => [n, name]) // => {1 => :x, 2 => :y}
   */
  toH(): RubyHash<symbol, T>;
  toH<P extends Pair>(block: (name: symbol, value: T) => P): RubyHash<KeyOf<P>, ValueOf<P>>;
  toH(block?: unknown): unknown {
    return fieldsOf(this).toH(block as never);
  }

  /**
   * `deconstruct`: the values of the members, in order.
   * @example Data.define("x", "y").new(1, 2).deconstruct() // => [1, 2]
   */
  deconstruct(): RubyArray<T> {
    return links.array(valuesOf(this) as T[]);
  }

  /**
   * `deconstruct_keys`: a Hash of these members, up to the first unknown one. `null` asks for all.
   * @example Data.define("x", "y").new(1, 2).deconstructKeys([sym("y")]) // => {y: 2}
   */
  deconstructKeys(keys: null): RubyHash<symbol, T>;
  deconstructKeys<K extends MethodName | number>(keys: ArrayOf<K>): RubyHash<K, T>;
  deconstructKeys(keys: unknown): unknown {
    const { names, symbols } = layoutOf(this);
    const list = isNil(keys) ? symbols : elementsOf(keys);
    if (!list) {
      throw new RubyTypeError(`wrong argument type ${className(keys)} (expected Array or nil)`);
    }
    const found = newTable();
    for (const key of list.length > names.length ? [] : list) {
      const name = memberAt(this, key);
      if (name === undefined) break;
      found.set(key, read(this, name));
    }
    return links.hash(found);
  }
}
