import type { Block } from "../../core/blocks/block-types";
import { ArgumentError, RuntimeError } from "../../core/errors/errors";
import { kindOf, MEMBERS } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { RecursionGuard } from "../../core/protocols/recursion";
import type { Table } from "../../core/storage/table";
import { runOwn, runSource } from "../../enumerable/iteration/doors";
import { walkSource, type Walk } from "../../enumerable/iteration/source";
import { slotsOf } from "../../enumerable/iteration/table-source";
import {
  changing,
  DELETE_IF,
  KEEP_IF,
  rebuilding,
  REJECT_BANG,
  SELECT_BANG,
} from "../../enumerable/mixins/keyed";
import type { Each } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import {
  checkEnumerable,
  eachAdded,
  eachOperand,
  emptyLike,
  insert,
  membersOf,
  type SetOf,
  type SetView,
} from "../inside";
import type { RubySet } from "../ruby-set";

/** `T` with its sets opened. A type that holds itself is given up on after ten levels. */
export type FlatSet<T, Level extends unknown[] = []> = Level["length"] extends 10
  ? Exclude<T, SetOf>
  : T extends SetOf<infer E>
    ? FlatSet<E, [...Level, unknown]>
    : T;

const guard = new RecursionGuard();
const REPLACING = "cannot replace set during iteration";

function recursiveSet(): never {
  throw new ArgumentError("tried to flatten recursive Set");
}

function flattenInto(flat: Table<unknown, null>, set: unknown): Table<unknown, null> {
  guard.run(set, null, recursiveSet, () =>
    eachOperand(set, (member) =>
      kindOf(member) === "Set" ? flattenInto(flat, member) : flat.add(member),
    ),
  );
  return flat;
}

function* mapInPlace(set: SetView): Walk {
  const table = changing(set);
  const mapped = newTable<unknown, null>();
  for (const slot of slotsOf(table)) mapped.add(yield table.keys[slot]);
  // Ruby goes ahead even if the block has frozen the set.
  if (table.iterating > 0) throw new RuntimeError(REPLACING);
  table.replace(mapped);
  return set;
}

/** Changing a Set. Each of these raises `FrozenError` if it is frozen. */
export abstract class Changing<T> {
  declare readonly [MEMBERS]: Table<T, null>;

  /**
   * `add`, also `<<`: adds a member.
   * @throws RuntimeError for a new member while the set is being iterated.
   * @example RubySet.of([1]).add([1]).add([2]) // => Set[[1], [2]]
   */
  add(member: T): this {
    insert(this, member);
    return this;
  }

  /**
   * `add?`: like {@link add}, but answers `null` if it was a member already.
   * @example RubySet.of(1).tryAdd(1) // => nil
   */
  tryAdd(member: T): this | null {
    return insert(this, member) ? this : null;
  }

  /**
   * `delete`: removes a member.
   * @example RubySet.of(1, 2).delete(1) // => Set[2]
   */
  delete(member: unknown): this {
    changing(this).delete(member);
    return this;
  }

  /**
   * `delete?`: like {@link delete}, but answers `null` if it was no member.
   * @example RubySet.of(1).tryDelete(2) // => nil
   */
  tryDelete(member: unknown): this | null {
    return changing(this).delete(member) ? this : null;
  }

  /**
   * `merge`: adds the elements of any number of enumerables.
   * @example RubySet.of(1).merge([2], range(2, 3)) // => Set[1, 2, 3]
   */
  merge(...others: Each<T>[]): this {
    const table = rebuilding(this, "cannot add to set during iteration");
    for (const other of others) eachAdded(other, (element) => table.add(element as T));
    return this;
  }

  /**
   * `subtract`: removes the elements of an enumerable.
   * @example RubySet.of(1, 2, 3).subtract([1, 2]) // => Set[3]
   */
  subtract(other: Each): this {
    const table = changing(this);
    eachOperand(other, (element) => table.delete(element));
    return this;
  }

  /**
   * `replace`: makes the members the elements of an enumerable.
   * @example RubySet.of(1).replace([2, 2]) // => Set[2]
   */
  replace(other: Each<T>): this {
    const table = rebuilding(this, REPLACING);
    const members = membersOf(other);
    if (members) {
      table.replace(members);
    } else {
      checkEnumerable(other);
      table.clear();
      eachAdded(other, (element) => table.add(element));
    }
    return this;
  }

  /**
   * `keep_if`: removes the members that the block refuses.
   * @example RubySet.of(1, 2).keepIf((n) => n > 1) // => Set[2]
   */
  keepIf(): Enumerator<T, this>;
  keepIf(block: Block<T>): this;
  keepIf(block?: unknown): unknown {
    return runOwn(this, KEEP_IF, block);
  }

  /**
   * `select!`: like {@link keepIf}, but answers `null` if nothing was removed.
   * @example RubySet.of(1, 2).selectBang((n) => n > 0) // => nil
   */
  selectBang(): Enumerator<T, this | null>;
  selectBang(block: Block<T>): this | null;
  selectBang(block?: unknown): unknown {
    return runOwn(this, SELECT_BANG, block);
  }

  /** `filter!`: another name for {@link selectBang}. */
  declare filterBang: this["selectBang"];

  /**
   * `delete_if`: removes the members that the block accepts.
   * @example RubySet.of(1, 2).deleteIf((n) => n > 1) // => Set[1]
   */
  deleteIf(): Enumerator<T, this>;
  deleteIf(block: Block<T>): this;
  deleteIf(block?: unknown): unknown {
    return runOwn(this, DELETE_IF, block);
  }

  /**
   * `reject!`: like {@link deleteIf}, but answers `null` if nothing was removed.
   * @example RubySet.of(1, 2).rejectBang((n) => n > 5) // => nil
   */
  rejectBang(): Enumerator<T, this | null>;
  rejectBang(block: Block<T>): this | null;
  rejectBang(block?: unknown): unknown {
    return runOwn(this, REJECT_BANG, block);
  }

  /**
   * `map!`: replaces the members with the block's answers.
   * @example RubySet.of(1, 2, 3).mapBang((n) => n % 2) // => Set[1, 0]
   */
  mapBang(): Enumerator<T, this>;
  mapBang<U extends T>(block: Block<T, U>): this;
  mapBang(block?: unknown): unknown {
    const source = walkSource(() => mapInPlace(this));
    return runSource(this, { name: "collect!", answer: "judged" }, block, source);
  }

  /** `collect!`: another name for {@link mapBang}. */
  declare collectBang: this["mapBang"];

  /**
   * `flatten`: a Set in which each member that is a set is replaced by its members, at any depth.
   * @example RubySet.of<unknown>(1, RubySet.of(2)).flatten() // => Set[1, 2]
   */
  flatten(): RubySet<FlatSet<T>>;
  flatten(): unknown {
    const flat = emptyLike(this);
    flattenInto(flat[MEMBERS], this);
    return flat;
  }

  /**
   * `flatten!`: flattens in place, or answers `null` if no member is a set.
   * @example RubySet.of(1).flattenBang() // => nil
   */
  flattenBang(): this | null {
    if (this[MEMBERS].every((member) => kindOf(member) !== "Set")) return null;
    const flat = flattenInto(newTable(), this);
    rebuilding(this, REPLACING).replace(flat);
    return this;
  }

  /**
   * `reset`: files the members anew, after one has been changed in place.
   * @example const member = [1];
   * RubySet.of(member, [1, 2]).tap(() => member.push(2)).reset() // => Set[[1, 2]]
   */
  reset(): this {
    rebuilding(this, "reset during iteration").rehash();
    return this;
  }
}
