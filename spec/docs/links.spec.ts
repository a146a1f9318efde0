import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pages } from "./support/examples";

const proseOf = (file: string) => readFileSync(file, "utf8").replace(/^ *```[^]*?^ *```$/gm, "");

function anchorsOf(file: string): string[] {
  return [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function isBroken(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

describe("the links within the manual", () => {
  it.each(pages())("lead from %s to files and headings that exist", (page) => {
    const links = proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!\w+:)([^)]+)\)/g);
    expect([...links].map(([, link]) => link).filter((link) => isBroken(page, link))).toEqual([]);
  });
});
