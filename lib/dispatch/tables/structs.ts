import { nameClasses } from "../../core/objects/class-names";
import { METHODS, type Class } from "../../core/objects/kinds";
import { jsName, snakeName } from "../../core/objects/names";
import { Data } from "../../struct/data";
import { namesOf, read } from "../../struct/members";
import { Struct, write } from "../../struct/struct";
import { ACCESSORS, complete, INSTANCE_TABLES, itself } from "../lookup";
import { MethodTable } from "../method-table";
import { ENUMERABLE, OBJECT, VALUE } from "./collections";

// The methods of Struct and Data, and the readers and writers of one class's members. This file
// adds them to the look-up itself, so that a bundle that uses neither class has none of it.

const RECORD = new MethodTable(
  [
    { arity: 0, methods: "deconstruct members" },
    { arity: 0, block: "optional", methods: "to_h" },
    { arity: 1, methods: "deconstruct_keys" },
  ],
  [OBJECT, VALUE],
);

const STRUCT = new MethodTable(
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

const DATA = new MethodTable([{ arity: [0, Infinity], methods: "with" }], [RECORD]);

/** The methods of the class `Struct` or `Data` itself, and those of a class that it made. */
function classTables(owner: object): MethodTable[] {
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

function accessors(record: object): MethodTable {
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

nameClasses({ Data, Struct });
INSTANCE_TABLES.set(Data, DATA).set(Struct, STRUCT);

for (const owner of [Struct, Data]) {
  const [own, defined] = classTables(owner).map((table) => complete([table], itself));
  Object.defineProperty(owner.prototype, ACCESSORS, { value: accessors });
  Object.defineProperty(owner, METHODS, {
    get(this: Class) {
      return namesOf(this.prototype) ? defined : own;
    },
    configurable: true,
  });
}
