import { readFileSync } from "node:fs";
import { rubyNames } from "../support/oracle";
import { filesIn } from "./support/examples";

const read = (file: string) => readFileSync(file, "utf8");

/** The Ruby names in a page's table that link to an example. */
function linkedNames(page: string): string[] {
  const rows = read(`docs/reference/${page}.md`).matchAll(/^\| `(\S+)` +\| \[`.+`\]\(.*#.+\)/gm);
  return [...rows].map(([, name]) => name.replace("\\|", "|"));
}

describe("the reference", () => {
  it.each([
    ["Enumerable", "enumerable"],
    ["Array", "array"],
    ["Hash", "hash"],
    ["Set", "set"],
    ["Range", "range"],
    ["Enumerator", "enumerator"],
    ["Enumerator::Lazy", "enumerator-lazy"],
    ["Enumerator::Chain", "enumerator-chain"],
    ["Enumerator::Product", "enumerator-product"],
    ["Enumerator::ArithmeticSequence", "enumerator-arithmetic-sequence"],
    ["Enumerator::Yielder", "enumerator-yielder"],
    ["Struct", "struct"],
    ["Data", "data"],
    ["Comparable", "comparable"],
    ["Random", "random"],
  ])("leads from each method that Ruby's %s has to an example", (ruby, page) => {
    const names = rubyNames(
      `${ruby}.instance_methods(false) | ${ruby}.instance_methods & Enumerable.instance_methods`,
    );
    expect(linkedNames(page)).toEqual(expect.arrayContaining(names));
  });

  it("leads from the methods of the classes themselves to an example", () => {
    expect(["array", "hash", "set", "range", "enumerator"].flatMap(linkedNames)).toEqual(
      expect.arrayContaining(
        `Array.new Array[] Array.try_convert Hash.new Hash[] Hash.try_convert Set.new Set[]
         Range.new Enumerator.new Enumerator.produce Enumerator.product`.split(/\s+/),
      ),
    );
  });

  it("keeps ActiveSupport's methods to a page of their own", () => {
    const names = ["pluck", "in_groups_of", "deep_merge", "Array.wrap"];
    expect(linkedNames("active-support")).toEqual(expect.arrayContaining(names));
    expect(
      ["enumerable", "array", "hash"].flatMap(linkedNames).filter((name) => names.includes(name)),
    ).toEqual([]);
  });

  it("lists no name without an example", () => {
    const pages = filesIn("docs/reference", ".md").filter(
      (file) => !/values|functions|scalars|runtime/.test(file),
    );
    expect(pages.flatMap((file) => read(file).match(/^\| `\S+` +\| `.*/gm) ?? [])).toEqual([]);
  });
});
