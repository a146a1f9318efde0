import { truthy } from "../core/protocols/truth";
import type { Table } from "../core/storage/table";
import { STOP, type Sink, type Source, type Walk } from "./source";

/** The slots in use, in order. Until this ends, the table's owner refuses new keys. */
export function* slotsOf(table: Table): Generator<number, void> {
  table.visit(1);
  try {
    for (let slot = table.next(); slot >= 0; slot = table.next(slot + 1)) yield slot;
  } finally {
    table.visit(-1);
  }
}

/** Yields what `read` makes of each entry of a Hash or a Set, and then answers `result`. */
export class TableSource implements Source {
  constructor(
    readonly table: Table,
    readonly read: (key: unknown, value: unknown) => unknown,
    readonly result: unknown,
  ) {}

  run(sink: Sink): unknown {
    const { table, read } = this;
    table.visit(1);
    try {
      for (let slot = table.next(); slot >= 0; slot = table.next(slot + 1)) {
        if (sink(read(table.keys[slot], table.values[slot])) === STOP) return STOP;
      }
    } finally {
      table.visit(-1);
    }
    return this.result;
  }

  *walk(): Walk {
    const { table, read } = this;
    for (const slot of slotsOf(table)) yield read(table.keys[slot], table.values[slot]);
    return this.result;
  }
}

/**
 * Deletes the entries for which the block's truth is not `wanted`, and answers whether there were
 * any. `beforeDeleting` can refuse, should the block have frozen the owner.
 */
export function* keepEntries(
  table: Table,
  read: (key: unknown, value: unknown) => unknown,
  wanted: boolean,
  beforeDeleting?: () => void,
): Walk<boolean> {
  const { size } = table;
  for (const slot of slotsOf(table)) {
    if (truthy(yield read(table.keys[slot], table.values[slot])) === wanted) continue;
    beforeDeleting?.();
    table.deleteAt(slot);
  }
  return table.size !== size;
}
