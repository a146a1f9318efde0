import { jsName, snakeName } from "../../core/objects/names";
import { namesOf, read } from "../../struct/members";
import { Struct, write } from "../../struct/struct";
import { MethodTable } from "../method-table";
import { ENUMERABLE, OBJECT, VALUE } from "./collections";

// The methods of Struct and Data, and the readers and writers of one class's members.

const RECORD = new MethodTable(
  [
    { arity: 0, methods: "deconstruct members" },
    { arity: 0, block: "optional", methods: "to_h" },
    { arity: 1, methods: "deconstruct_keys" },
  ],
  [OBJECT, VALUE],
);

export const STRUCT = new MethodTable(
  [
    { arity: 0, methods: "length size to_a values" },
    { arity: [0, Infinity], methods: "values_at" },
    { arity: 1, methods: "[]" },
    { arity: [1, Infinity], methods: "dig" },
    { arity: 2, methods: "[]=" },
    { arity: 0, block: "or enumerator", methods: "each each_pair" },
  ],
  [ENUMERABLE, RECORD],
);

export const DATA = new MethodTable([{ arity: [0, Infinity], methods: "with" }], [RECORD]);

/** The methods of the class `Struct` or `Data` itself, and those of a class that it made. */
export function classTables(owner: object): MethodTable[] {
  const isStruct = owner === Struct;
  return [
    // A block, which would be the body of the class, is passed on to be refused.
    new MethodTable([
      { arity: [0, Infinity], block: "optional", methods: isStruct ? "new" : "define" },
    ]),
    new MethodTable([
      { arity: [0, Infinity], methods: "new" },
      { arity: [0, Infinity], methods: "[]", ourName: "of" },
      { arity: 0, methods: isStruct ? "members keyword_init?" : "members" },
    ]),
  ];
}

export function accessors(record: object): MethodTable {
  const table = new MethodTable([]);
  for (const member of namesOf(record)) {
    const reader = (self: object) => read(self, member);
    const writer = (self: object, value: unknown) => write(self, member, value);
    for (const name of [member, snakeName(member), jsName(member)]) {
      table.add({ arity: 0, member, functions: { [name]: reader } });
      if (record instanceof Struct) table.add({ arity: 1, functions: { [`${name}=`]: writer } });
    }
  }
  return table;
}
