import { ArgumentError, p, proc, rb, RubyArray } from "ruby-enumerable";
import { isIn, presence } from "ruby-enumerable/active-support";
import { deleteChars, format, lines, split, sub, toInteger } from "ruby-enumerable/scalars";

const ROWS = `\
id,name,phone,tags,,
7,  ada   LOVELACE ,(020) 555-0101,maths;engines
x9,Nobody,,
12,grace hopper,020 555 0199,navy;maths;
3,Ada Lovelace,020-555-0101,
15,alan turing, ,engines
`;

export function importContacts(csv: string) {
  const [header, ...rows] = lines(csv, { chomp: true }).map((line) => split(line, ","));
  const errors = RubyArray.new<string>();
  const contacts = rb(rows)
    .each()
    .withIndex(2)
    .filterMap((row, number) => {
      try {
        const fields = header.zip(row).toH().compactBlank();
        return {
          id: toInteger(fields.fetch("id")),
          name: split(fields.fetch("name")).map(proc("capitalize")).join(" "),
          phone: presence(deleteChars(fields.fetch("phone", ""), "^0-9")),
          tags: split(fields.fetch("tags", ""), ";"),
        };
      } catch (error) {
        if (!(error instanceof ArgumentError)) throw error;
        errors.push(`line ${number}: ${error.message}`);
        return null;
      }
    });
  return { contacts, errors };
}

const { contacts, errors } = importContacts(ROWS);
const unique = contacts.uniq((contact) => contact.name);
unique
  .indexBy((contact) => contact.id)
  .each((id, contact) => {
    const phone =
      contact.phone === null ? "no phone" : sub(contact.phone, /(\d{3})(\d{3})/, "\\1 \\2 ");
    console.log(format("#%03d %-14s %s", id, contact.name, phone));
  });

const tags = unique.pluck("tags").flatten().uniq().excluding("navy");
tags
  .indexWith((tag) => unique.select((contact) => isIn(tag, contact.tags)).pluck("name"))
  .each((tag, names) => console.log(`${tag}: ${names.toSentence()}`));
p(contacts.excluding(unique).pluck("id", "name"), errors);
