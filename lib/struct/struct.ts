import type { IndexRange } from "../array/indexes";
import type { RubyArray } from "../array/ruby-array";
import type { Block } from "../core/blocks/block-types";
import { ArgumentError, IndexError, NameError, RubyTypeError } from "../core/errors/errors";
import { checkArity, frozenError } from "../core/errors/failures";
import { className } from "../core/objects/class-names";
import { kindOf } from "../core/objects/kinds";
import { alias } from "../core/objects/modules";
import { sym, toName, type MethodName } from "../core/objects/names";
import { takeKeywords, toLong, type Int } from "../core/protocols/coercion";
import { digInto, type Dug } from "../core/protocols/digging";
import { toS } from "../core/protocols/inspect";
import { isNil, truthy } from "../core/protocols/truth";
import { includeCollection, type Enumerable } from "../enumerable/enumerable";
import { runSource } from "../enumerable/iteration/doors";
import { ComputingReader } from "../enumerable/iteration/reader";
import { StoreSource, type Source } from "../enumerable/iteration/source";
import { SOURCE } from "../enumerable/iteration/source-of";
import { links } from "../enumerable/links";
import type { Enumerator } from "../enumerator/enumerator";
import { isRange } from "../range/bounds";
import { areKeywords, defineClass, isName, memberAt } from "./layout";
import { layoutOf, namesOf, read, valuesOf } from "./members";
import { ByMembers, Deconstructing } from "./methods";
import type { Names, StructClass } from "./types";

/** The member that `[]` means. */
function demandMember(struct: object, key: unknown): string {
  const name = memberAt(struct, key);
  if (name !== undefined) return name;
  if (isName(key)) throw new NameError(`no member '${toName(key)}' in struct`);
  const offset = toLong(key);
  throw new IndexError(
    `offset ${offset} too ${offset < 0 ? "small" : "large"} for struct(size:${namesOf(struct).length})`,
  );
}

export function write(struct: object, key: unknown, value: unknown): unknown {
  const name = demandMember(struct, key);
  if (Object.isFrozen(struct)) throw frozenError(struct);
  return ((struct as Record<string, unknown>)[name] = value ?? null);
}

/** The size is not asked for, since a member may be named `size`. */
function visit(struct: object, name: string, block: unknown, source: Source): unknown {
  return runSource(struct, { name, size: () => namesOf(struct).length }, block, source);
}

/** Reads each member only when its turn comes, as a block may change it. */
function memberSource(struct: object, withName?: boolean): Source {
  const names = namesOf(struct);
  const member = (index: number) => {
    const name = names.at(index);
    if (name === undefined) return name;
    return withName ? [sym(name), read(struct, name)] : read(struct, name);
  };
  return new StoreSource(new ComputingReader(names.length, member), struct);
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Struct<T, F> extends Enumerable<T>, ByMembers, Deconstructing<T> {
  /**
   * `to_h`: a Hash of the members by their Symbols, or of the pairs that the block makes of them.
   * @example Struct.new("x", "y").new(1, 2).toH() // => {x: 1, y: 2}
   */
  toH: Deconstructing<T>["toH"] & Enumerable<T>["toH"];
}

/**
 * Ruby's Struct: a class with named members that can change, compared by value and Enumerable.
 * @example class Point extends Struct.new("x", "y")<[number, number]> {}
 * new Point(1, 2) // => #<struct Point x=1, y=2>
 */
export abstract class Struct<T = unknown, F = unknown> {
  /**
   * `Struct.new`: a class with these members, to extend with a tuple of their types. With
   * `keywordInit` it takes only keywords, or if that is `false` never.
   * @example class Point extends Struct.new("x", "y", { keywordInit: true })<[number, number]> {}
   * Point.new({ y: 2, x: 1 }).toA() // => [1, 2]
   */
  static new<const N extends Names>(...members: N): StructClass<N>;
  static new<const N extends Names, const K extends boolean | null>(
    ...args: [...members: N, options: { keywordInit: K } | { keyword_init: K }]
  ): StructClass<N, K>;
  static new(...args: unknown[]): unknown {
    const options = takeKeywords(args, "keywordInit", "keyword_init");
    const [option] = Object.values(options);
    const keywordInit = () => (isNil(option) ? null : truthy(option));
    return Object.assign(defineClass(this, "struct", args), { keywordInit });
  }

  constructor(...args: unknown[]) {
    const layout = layoutOf(this);
    if (!layout) throw new RubyTypeError(`allocator undefined for ${className(this)}`);
    const keywordInit = (new.target as unknown as StructClass<[]>).keywordInit();
    const isHash = keywordInit && args.length === 1 && kindOf(args[0]) === "Hash";
    const keywords =
      isHash || (keywordInit !== false && areKeywords(args)) ? (args.pop() as object) : undefined;
    if (keywordInit) checkArity(args.length, 0, 0);
    if (args.length > layout.names.length) throw new ArgumentError("struct size differs");
    const unknown = keywords && layout.assign(args, keywords);
    if (unknown?.length) {
      throw new ArgumentError(`unknown keywords: ${unknown.map(toS).join(", ")}`);
    }
    layout.fill(this, args);
  }

  /**
   * `[]`: a member, by its name or its offset.
   * @throws NameError or IndexError if there is none.
   * @example Struct.new("x", "y").new(1, 2).get(-1) // => 2
   */
  get<K extends keyof F>(name: K): F[K];
  get(key: MethodName | Int): T;
  get(key: unknown): unknown {
    return read(this, demandMember(this, key));
  }

  /**
   * `[]=`: changes a member, by its name or its offset, and answers the value.
   * @example Struct.new("x", "y").new(1, 2).tap((point) => point.set("x", 5)) // => #<struct x=5, y=2>
   */
  set<K extends MethodName | Int, V extends (K extends keyof F ? F[K] : T)>(key: K, value: V): V {
    return write(this, key, value) as V;
  }

  /**
   * `dig`: follows a path that starts at a member, or answers `null` where it ends early.
   * @example Struct.new("list").new([1, [2]]).dig("list", 1, 0) // => 2
   */
  dig<const P extends readonly [unknown, ...unknown[]]>(...path: P): Dug<F, P>;
  dig(...path: unknown[]): unknown {
    checkArity(path.length, 1, Infinity);
    const name = memberAt(this, path.shift());
    return name === undefined ? null : digInto(read(this, name), path);
  }

  /**
   * `values_at`: the members at several offsets or ranges.
   * @example Struct.new("x", "y").new(1, 2).valuesAt(1, range(0, 2)) // => [2, 1, 2, nil]
   */
  valuesAt(...offsets: Int[]): RubyArray<T>;
  valuesAt(...selectors: (Int | IndexRange)[]): RubyArray<T | null>;
  valuesAt(...selectors: (Int | IndexRange)[]): unknown {
    const values = links.array(valuesOf(this));
    return links
      .array(selectors)
      .flatMap((at) =>
        isRange(at) ? values.valuesAt(at) : [read(this, demandMember(this, toLong(at)))],
      );
  }

  /**
   * `size`: the number of members.
   * @example Struct.new("x", "y").new(1, 2).size() // => 2
   */
  size(): number {
    return namesOf(this).length;
  }

  /** `length`: another name for {@link size}. */
  declare length: () => number;

  /** `values`: another name for {@link deconstruct}. */
  declare values: () => RubyArray<T>;

  /**
   * `each`: gives the block the value of each member.
   * @example Struct.new("x", "y").new(1, 2).each().next() // => 1
   */
  each(): Enumerator<T, this>;
  each(block: Block<T>): this;
  each(block?: unknown): unknown {
    return visit(this, "each", block, memberSource(this));
  }

  /**
   * `each_pair`: gives the block the name and the value of each member.
   * @example Struct.new("x", "y").new(1, 2).eachPair().toA() // => [[:x, 1], [:y, 2]]
   */
  eachPair(): Enumerator<[symbol, T], this>;
  eachPair(block: Block<[symbol, T]>): this;
  eachPair(block?: unknown): unknown {
    return visit(this, "each_pair", block, memberSource(this, true));
  }

  /**
   * `freeze`: makes every later change a `FrozenError`, an assignment to a member too.
   * @example Struct.new("x").new(1).freeze().isFrozen() // => true
   */
  freeze(): this {
    for (const name of Object.isFrozen(this) ? [] : namesOf(this)) {
      const value = read(this, name);
      Object.defineProperty(this, name, {
        get: () => value,
        set: () => {
          throw frozenError(this);
        },
      });
    }
    return Object.freeze(this);
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return memberSource(this);
  }
}

includeCollection(Struct, ByMembers, Deconstructing);
alias(Struct, { length: "size", toA: "deconstruct", values: "deconstruct" });
