import { proc, rb } from "ruby-enumerable";
import {
  capitalize,
  chomp,
  deleteChars,
  lines,
  split,
  strip,
  toInteger,
} from "ruby-enumerable/scalars";
import { between, list, NAMES, pick, WORDS } from "../samples.js";

const row = () =>
  `${pick(NAMES).toLowerCase()} , ${between(18, 90)},(555) 01${between(0, 9)}-${between(10, 99)},${pick(["", ...WORDS])}\n`;

export const input = () => `name,age,phone,city\n${list(1000, row).join("")}`;

export function run(text: string) {
  const [header, ...rows] = lines(text).map((line) => split(chomp(line), ",", -1).map(strip));
  const records = rb(rows).map((row) => header.zip(row).toH());
  const [valid, invalid] = records.partition((record) => record.values().none(proc("empty?")));
  const people = rb(valid).map((record) => ({
    name: capitalize(record.get("name")!),
    age: toInteger(record.get("age")),
    phone: deleteChars(record.get("phone")!, "^0-9"),
  }));
  return [people.uniq((person) => person.phone), invalid.length];
}
