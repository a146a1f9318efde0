import { inspect } from "ruby-enumerable";
import { CLASS_TABLES, INSTANCE_TABLES } from "../../lib/dispatch/lookup";
import { FLOAT, INTEGER } from "../../lib/dispatch/tables/numbers";
import { ANY, NIL, TIME } from "../../lib/dispatch/tables/objects";
import type { MethodTable, Signature } from "../../lib/dispatch/method-table";
import { STRING, SYMBOL } from "../../lib/dispatch/tables/text";

const SCALARS = {
  Symbol: SYMBOL,
  String: STRING,
  Time: TIME,
  Integer: INTEGER,
  Float: FLOAT,
  NilClass: NIL,
  Object: ANY,
};

/** Parents come last, so that an inherited method ends up under the name of the class that has it. */
const TABLES: [prefix: string, table: MethodTable][] = [
  ...[...CLASS_TABLES].map(([owner, table]): [string, MethodTable] => [
    `${inspect(owner)}.`,
    table,
  ]),
  ...[...INSTANCE_TABLES].map(([owner, table]): [string, MethodTable] => [
    `${inspect(owner)}#`,
    table,
  ]),
  ...Object.entries(SCALARS).map(([name, table]): [string, MethodTable] => [`${name}#`, table]),
];

/** Which methods of the tables have answered, rather than raised, in some program. */
export class Coverage {
  readonly #left = new Map(
    TABLES.flatMap(([prefix, table]) =>
      [...table.values()].map((method) => [method, prefix + method.name] as const),
    ),
  );
  readonly total = this.#left.size;

  add(answered: Signature[]): void {
    for (const method of answered) this.#left.delete(method);
  }

  missing(): string[] {
    return [...this.#left.values()];
  }
}
