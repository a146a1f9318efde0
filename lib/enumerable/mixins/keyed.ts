import { RuntimeError } from "../../core/errors/errors";
import { frozenError } from "../../core/errors/failures";
import { ENTRIES, MEMBERS } from "../../core/objects/kinds";
import { BY_IDENTITY } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Table } from "../../core/storage/table";
import type { HashView } from "../../hash/inside";
import type { SetView } from "../../set/inside";
import { define } from "../iteration/method";
import { partOf } from "../iteration/reader";
import { findSlot, slotsOf } from "../iteration/table-source";
import { give, giveTwo } from "../iteration/yielding";
import { links } from "../links";

// What Hash and Set have in common.

/** `ownTableOf` meets every kind of object. This meets two, and so stays quick. */
function tableIn(owner: object): Table {
  return ENTRIES in owner ? (owner as HashView)[ENTRIES] : (owner as SetView)[MEMBERS];
}

/** The table of a Hash or a Set that is about to change. */
export function changing(owner: object): Table {
  const table = tableIn(owner);
  if (table.frozen) throw frozenError(owner);
  return table;
}

/** {@link changing} for a change that would upset an iteration in progress. */
export function rebuilding(owner: object, message: string): Table {
  const table = changing(owner);
  if (table.iterating > 0) throw new RuntimeError(message);
  return table;
}

/** A Hash notices that its block has frozen it. A Set does not. */
function remove(owner: object, table: Table, slot: number): void {
  if (table.frozen && ENTRIES in owner) throw frozenError(owner);
  table.deleteAt(slot);
}

/** A method that keeps the entries for which the block's truth is `wanted`. */
function keeping(name: string, wanted: boolean, answers: "a copy" | "itself" | "nil if unchanged") {
  const open = (owner: object) => (answers === "a copy" ? tableIn(owner).copy() : changing(owner));
  function finish(owner: object, table: Table, size: number): unknown {
    if (answers === "a copy") return links.hash(table.size < size ? table.replace(table) : table);
    return answers === "itself" || table.size !== size ? owner : null;
  }
  return define<undefined, object>({
    name,
    answer: "judged",
    *walk(owner) {
      const table = open(owner);
      const { size } = table;
      const part = ENTRIES in owner ? "both" : "key";
      for (const slot of slotsOf(table)) {
        if (truthy(yield partOf(table, slot, part)) !== wanted) remove(owner, table, slot);
      }
      return finish(owner, table, size);
    },
    loop(owner, block, manner) {
      const table = open(owner);
      const { size } = table;
      const isHash = ENTRIES in owner;
      findSlot(table, (slot) => {
        const key = table.keys[slot];
        const answer = isHash
          ? giveTwo(block, key, table.values[slot], manner)
          : give(block, key, manner, 0);
        if (truthy(answer) !== wanted) remove(owner, table, slot);
      });
      return finish(owner, table, size);
    },
  });
}

export const SELECT_ENTRIES = keeping("select", true, "a copy");
export const REJECT_ENTRIES = keeping("reject", false, "a copy");
export const KEEP_IF = keeping("keep_if", true, "itself");
export const DELETE_IF = keeping("delete_if", false, "itself");
export const SELECT_BANG = keeping("select!", true, "nil if unchanged");
export const REJECT_BANG = keeping("reject!", false, "nil if unchanged");

/** The methods of Hash and Set that are about the table as a whole. */
export abstract class Keyed {
  /**
   * `size`: the number of entries.
   * @example [rb({ a: 1 }).size(), RubySet.of(1, 1).size()] // => [1, 1]
   */
  size(): number {
    return tableIn(this).size;
  }

  /** `length`: another name for {@link size}. */
  declare length: this["size"];

  /**
   * `empty?`: whether there are no entries.
   * @example [rb({}).isEmpty(), RubySet.of(1).isEmpty()] // => [true, false]
   */
  isEmpty(): boolean {
    return tableIn(this).size === 0;
  }

  /**
   * `clear`: removes every entry.
   * @example [rb({ a: 1 }).clear(), RubySet.of(1).clear()] // => [{}, Set[]]
   */
  clear(): this {
    changing(this).clear();
    return this;
  }

  /**
   * `compare_by_identity`: from now on, two objects are one key only if they are the same object.
   * @example RubySet.of([1]).compareByIdentity().add([1]) // => Set[[1], [1]]
   */
  compareByIdentity(): this {
    if (!this.isCompareByIdentity())
      rebuilding(this, "compare_by_identity during iteration").rehash(BY_IDENTITY);
    return this;
  }

  /**
   * `compare_by_identity?`: whether keys are compared by identity.
   * @example rb({}).isCompareByIdentity() // => false
   */
  isCompareByIdentity(): boolean {
    return tableIn(this).rules.byIdentity;
  }

  freeze(): this {
    tableIn(this).frozen = true;
    return this;
  }

  isFrozen(): boolean {
    return tableIn(this).frozen;
  }
}
