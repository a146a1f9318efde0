import type { Table } from "../../core/storage/table";
import { TableReader, type Part, type Reader } from "./reader";
import { ReadingSource } from "./source";

/** The slots in use, in order. Until this ends, the table's owner refuses new keys. */
export function* slotsOf(table: Table): Generator<number, void> {
  table.visit(1);
  try {
    for (let slot = table.next(); slot >= 0; slot = table.next(slot + 1)) yield slot;
  } finally {
    table.visit(-1);
  }
}

/** {@link slotsOf} for a direct loop. It stops at a slot for which `visit` answers true, and answers that. */
export function findSlot(table: Table, visit: (slot: number) => unknown): number {
  table.visit(1);
  try {
    let slot = table.next();
    while (slot >= 0 && visit(slot) !== true) slot = table.next(slot + 1);
    return slot;
  } finally {
    table.visit(-1);
  }
}

/** Yields a part of each entry of a Hash or a Set. */
export class TableSource extends ReadingSource {
  constructor(
    readonly table: Table,
    readonly part: Part,
    public result: unknown,
  ) {
    super();
  }

  reader(): Reader {
    return new TableReader(this.table, this.part);
  }
}
