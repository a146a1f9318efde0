import { ArgumentError } from "../../core/errors/errors";
import { MEMBERS } from "../../core/objects/kinds";
import { isContained, newTable } from "../../core/protocols/equality";
import { builtInCompare } from "../../core/protocols/ordering";
import { Table } from "../../core/storage/table";
import { STOP } from "../../enumerable/iteration/source";
import type { Each } from "../../enumerable/types";
import { eachAdded, eachOperand, emptyLike, membersOf, type SetOf } from "../inside";
import type { RubySet } from "../ruby-set";

function isWithin(inner: unknown, outer: unknown, proper: boolean): boolean {
  const small = membersOf(inner);
  const large = membersOf(outer);
  if (!small || !large) throw new ArgumentError("value must be a set");
  return (!proper || small.size < large.size) && isContained(small, large);
}

/** Combining and comparing sets. The operators take any enumerable; the comparisons, only sets. */
export abstract class Algebra<T> {
  declare readonly [MEMBERS]: Table<T, null>;
  abstract dup(): this;

  /**
   * `|`: the members of either.
   * @example RubySet.of(1, 2).or([2, 3]) // => Set[1, 2, 3]
   */
  or<U>(other: Each<U>): RubySet<T | U>;
  or(other: unknown): unknown {
    const result = this.dup();
    eachAdded(other, (element) => result[MEMBERS].add(element as T));
    return result;
  }

  /** `+`: another name for {@link or}. */
  declare plus: this["or"];
  /** `union`: another name for {@link or}. */
  declare union: this["or"];

  /**
   * `&`: the members of both.
   * @example RubySet.of(1, 2).and([2, 3]) // => Set[2]
   */
  and(other: Each): RubySet<T>;
  and(other: unknown): unknown {
    const mine = this[MEMBERS];
    const theirs = membersOf(other);
    const result = emptyLike(this);
    // Ruby goes through the smaller of two sets, which decides the order of the result.
    const [visited, consulted] = theirs && theirs.size > mine.size ? [this, theirs] : [other, mine];
    eachOperand(visited, (element) => consulted.has(element) && result[MEMBERS].add(element as T));
    return result;
  }

  /** `intersection`: another name for {@link and}. */
  declare intersection: this["and"];

  /**
   * `-`: the members that are not in the other.
   * @example RubySet.of(1, 2).minus([2, 3]) // => Set[1]
   */
  minus(other: Each): RubySet<T>;
  minus(other: unknown): unknown {
    const result = this.dup();
    eachOperand(other, (element) => result[MEMBERS].delete(element));
    return result;
  }

  /** `difference`: another name for {@link minus}. */
  declare difference: this["minus"];

  /**
   * `^`: the members of exactly one.
   * @example RubySet.of(1, 2).xor([2, 3]) // => Set[1, 3]
   */
  xor<U>(other: Each<U>): RubySet<T | U>;
  xor(other: unknown): unknown {
    const result = this.dup();
    const seen = !membersOf(other) && newTable();
    const table: Table<unknown, null> = result[MEMBERS];
    eachAdded(
      other,
      (element) => (!seen || seen.add(element)) && !table.delete(element) && table.add(element),
    );
    return result;
  }

  /**
   * `intersect?`: whether there is a member in common.
   * @example RubySet.of(1, 2).intersect([2, 3]) // => true
   */
  intersect(other: Each): boolean {
    const mine = this[MEMBERS];
    const theirs = membersOf(other);
    const [visited, consulted] = theirs && theirs.size > mine.size ? [this, theirs] : [other, mine];
    return eachOperand(visited, (element) => consulted.has(element) && STOP);
  }

  /**
   * `disjoint?`: whether there is no member in common.
   * @example RubySet.of(1).isDisjoint([2]) // => true
   */
  isDisjoint(other: Each): boolean {
    return !this.intersect(other);
  }

  /**
   * `subset?`: whether every member is in the other set.
   * @example RubySet.of(1).isSubset(RubySet.of(1)) // => true
   */
  isSubset(other: SetOf): boolean {
    return isWithin(this, other, false);
  }

  /** `<=`: another name for {@link isSubset}. */
  declare le: this["isSubset"];

  /**
   * `proper_subset?`: whether the other set has every member, and more.
   * @example RubySet.of(1).isProperSubset(RubySet.of(1)) // => false
   */
  isProperSubset(other: SetOf): boolean {
    return isWithin(this, other, true);
  }

  /** `<`: another name for {@link isProperSubset}. */
  declare lt: this["isProperSubset"];

  /**
   * `superset?`: whether this has every member of the other set.
   * @example RubySet.of(1, 2).isSuperset(new Set([2])) // => true
   */
  isSuperset(other: SetOf): boolean {
    return isWithin(other, this, false);
  }

  /** `>=`: another name for {@link isSuperset}. */
  declare ge: this["isSuperset"];

  /**
   * `proper_superset?`: whether this has every member of the other set, and more.
   * @example RubySet.of(1, 2).isProperSuperset(RubySet.of(2)) // => true
   */
  isProperSuperset(other: SetOf): boolean {
    return isWithin(other, this, true);
  }

  /** `>`: another name for {@link isProperSuperset}. */
  declare gt: this["isProperSuperset"];

  /**
   * `<=>`: -1 for a proper subset, 0 for an equal set, 1 for a proper superset, or else `null`.
   * @example RubySet.of(1).compare(RubySet.of(2)) // => nil
   */
  compare(other: unknown): number | null {
    return builtInCompare(this, other);
  }
}
