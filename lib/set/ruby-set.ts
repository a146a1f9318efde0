import type { Block } from "../core/blocks/block-types";
import { asBlock, takeBlock } from "../core/blocks/blocks";
import { checkArity } from "../core/errors/failures";
import { KIND, MEMBERS, type Fn, type Kind } from "../core/objects/kinds";
import { alias } from "../core/objects/modules";
import { newTable } from "../core/protocols/equality";
import { isNil } from "../core/protocols/truth";
import { Table } from "../core/storage/table";
import {
  callEnumerable,
  includeCollection,
  type Enumerable,
  type Presented,
} from "../enumerable/enumerable";
import { runSource } from "../enumerable/iteration/doors";
import { checkSize } from "../enumerable/iteration/sizes";
import type { Source } from "../enumerable/iteration/source";
import { NO_ARGS, SOURCE } from "../enumerable/iteration/source-of";
import { TableSource } from "../enumerable/iteration/table-source";
import { judgedBlock, sinkFor } from "../enumerable/iteration/yielding";
import { links } from "../enumerable/links";
import { copyOf } from "../enumerable/mixins/kernel";
import { Keyed } from "../enumerable/mixins/keyed";
import { ValueObject } from "../enumerable/mixins/value-object";
import type { Each } from "../enumerable/types";
import type { Enumerator } from "../enumerator/enumerator";
import { eachAdded } from "./inside";
import { Algebra } from "./methods/algebra";
import { Changing } from "./methods/changing";
import { Dividing } from "./methods/dividing";
import { honourOverrides } from "./methods/subclassing";

export interface RubySet<T>
  extends Enumerable<T>, Presented, ValueObject, Keyed, Algebra<T>, Changing<T>, Dividing<T> {}

/** Ruby's Set, in insertion order. Members are compared by value, so arrays and sets can be members. */
export class RubySet<out T = unknown> {
  /** @internal */
  declare readonly "@members": Table<T, null>;

  /** A Set of the elements of an enumerable, like {@link RubySet.new}. */
  constructor(elements?: Each<T> | null);
  /** @internal */
  constructor(members: Table<T, null>);
  constructor(elements?: unknown) {
    this["@members"] = elements instanceof Table ? (elements as Table<T, null>) : newTable();
    if (new.target !== RubySet) honourOverrides(this, RubySet);
    if (!(elements instanceof Table)) fill(this, elements);
  }

  /**
   * `Set.new`: a Set of the elements of an enumerable, or of the block's answers for them.
   * @example RubySet.new(range(1, 4), (n) => n % 2) // => Set[1, 0]
   */
  static new<T = unknown>(elements?: Each<T> | null): RubySet<T>;
  static new<E, T>(elements: Each<E>, block: Block<E, T>): RubySet<T>;
  static new(...args: unknown[]): unknown {
    const convert = judgedBlock(null, "Set.new", takeBlock(args));
    checkArity(args.length, 0, 1);
    return fill(new (this ?? RubySet)(), args[0], convert);
  }

  /**
   * `Set[...]`: a Set of the arguments.
   * @example RubySet.of(1, 2, 1) // => Set[1, 2]
   */
  static of<A extends unknown[]>(...members: A): RubySet<A[number]>;
  static of<T>(...members: T[]): RubySet<T>;
  static of(...members: unknown[]): unknown {
    return fill(new (this ?? RubySet)(), members);
  }

  /**
   * `include?`: whether this is a member.
   * @example RubySet.of([1, 2]).include([1, 2]) // => true
   */
  include(value: unknown): boolean {
    return this[MEMBERS].has(value);
  }

  /** `===`: another name for {@link include}. */
  declare caseEquals: this["include"];

  /**
   * `each`: gives the block each member.
   * @example RubySet.of(1, 2).each().next() // => 1
   */
  each(): Enumerator<T, this>;
  each(block: Block<T>): this;
  each(block?: unknown): unknown {
    return runSource(this, { name: "each" }, block, this[SOURCE](NO_ARGS));
  }

  /**
   * `join`: the members' `to_s`, with a separator between them.
   * @example RubySet.of(1, 2).join("-") // => "1-2"
   */
  join(separator?: string | null): string {
    return links.array(this[MEMBERS].listKeys()).join(separator);
  }

  /** @internal */
  get [KIND](): Kind {
    return "Set";
  }

  get [MEMBERS](): Table<T, null> {
    return this["@members"];
  }

  dup(): this {
    return copyOf(this, new RubySet(this[MEMBERS].copy()));
  }

  /** @internal */
  [SOURCE](args: readonly unknown[]): Source {
    checkArity(args.length, 0, 0);
    return new TableSource(this[MEMBERS], "key", this);
  }
}

function fill<T>(set: RubySet<T>, elements: unknown, convert?: Fn): RubySet<T> {
  if (isNil(elements)) return set;
  checkSize(elements);
  if (!convert) set.merge(elements as Each<T>);
  else {
    const sink = sinkFor(convert);
    eachAdded(elements, (element) => set.add(sink(element) as T));
  }
  return set;
}

/** Set's own versions of Enumerable's methods. */
class Overrides {
  declare readonly [MEMBERS]: Table;

  toA(): unknown {
    return links.array(this[MEMBERS].listKeys());
  }

  toSet(block?: unknown): unknown {
    return asBlock(block) || this.constructor !== RubySet
      ? callEnumerable(this, "toSet", block)
      : this;
  }
}

includeCollection(RubySet, ValueObject, Keyed, Algebra, Changing, Dividing, Overrides);
alias(RubySet, {
  length: "size",
  member: "include",
  caseEquals: "include",
  plus: "or",
  union: "or",
  intersection: "and",
  difference: "minus",
  le: "isSubset",
  lt: "isProperSubset",
  ge: "isSuperset",
  gt: "isProperSuperset",
  filterBang: "selectBang",
  collectBang: "mapBang",
});
