import { isValues, pack } from "../core/blocks/blocks";
import { ArgumentError, RuntimeError } from "../core/errors/errors";
import { frozenError } from "../core/errors/failures";
import { elementsOf, kindOf, MEMBERS, methodOf } from "../core/objects/kinds";
import { losslessTableOf } from "../core/protocols/coercion";
import { newTable } from "../core/protocols/equality";
import type { Table } from "../core/storage/table";
import { STOP } from "../enumerable/iteration/source";
import { entriesOf, isEnumerable } from "../enumerable/iteration/source-of";
import { findSlot } from "../enumerable/iteration/table-source";
import { links } from "../enumerable/links";

/** What any `RubySet` looks like from below the file that defines it. */
export interface SetView<T = unknown> {
  readonly [MEMBERS]: Table<T, null>;
}

/** Anything that is read as a Set. */
export type SetOf<T = unknown> = SetView<T> | ReadonlySet<T>;

/** Adds a member, and tells whether it was new. */
export function insert<T>(set: SetView<T>, member: T): boolean {
  const table = set[MEMBERS];
  if (table.frozen) throw frozenError(set);
  if (table.iterating > 0 && !table.has(member)) {
    throw new RuntimeError("can't add a new item into set during iteration");
  }
  return table.add(member);
}

/** The table of a `RubySet` or a JavaScript `Set`, or `undefined` for anything else. */
export function membersOf(value: unknown): Table<unknown, null> | undefined {
  if (kindOf(value) !== "Set") return undefined;
  return (value as SetView)[MEMBERS] ?? losslessTableOf(value as object);
}

export function checkEnumerable(value: unknown): void {
  if (!isEnumerable(value) && !methodOf(value, "eachEntry")) {
    throw new ArgumentError("value must be enumerable");
  }
}

/** Visits each element of an operand, which need not be a Set. Answers whether `visit` said STOP. */
export function eachOperand(operand: unknown, visit: (element: unknown) => unknown): boolean {
  if (Array.isArray(operand)) {
    for (let i = 0; i < operand.length; i++) if (visit(operand[i] ?? null) === STOP) return true;
    return false;
  }
  // Ruby reads another Set from the inside, whatever its `each` does.
  const members = (operand as Partial<SetView> | null | undefined)?.[MEMBERS];
  if (members) return findSlot(members, (slot) => visit(members.keys[slot]) === STOP) >= 0;
  checkEnumerable(operand);
  // Only Enumerable's `each_entry` packs several values. Of any other method's, the first counts.
  const read = methodOf(operand, "eachWithIndex")
    ? pack
    : (item: unknown) => (isValues(item) ? (item.list[0] ?? null) : item);
  return entriesOf(operand).run((item) => (visit(read(item)) === STOP ? STOP : null)) === STOP;
}

/** The same for the methods that add. They read an Array from the inside too, whatever its `each` does. */
export function eachAdded(operand: unknown, visit: (element: unknown) => unknown): void {
  eachOperand(elementsOf(operand) ?? operand, visit);
}

/** An empty set of the same class. */
export function emptyLike<S extends SetView>(set: S): S {
  const empty = links.set(newTable());
  const isPlain = empty.constructor === set.constructor;
  return (
    isPlain ? empty : Object.setPrototypeOf(empty, Object.getPrototypeOf(set) as object)
  ) as S;
}
