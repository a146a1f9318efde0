import { buildSync } from "esbuild";
import * as scalars from "ruby-enumerable/scalars";

const NAMES = Object.keys(scalars).filter((name) => name !== "DomainError");

/** The functions that are written in terms of others. */
const NEEDS: Partial<Record<string, string[]>> = {
  chomp: ["deleteSuffix"],
  strip: ["lstrip", "rstrip"],
  tr: ["deleteChars"],
};

/** How many functions of each name a program gets from the built package. */
function census(contents: string): number[] {
  // Without the repository's tsconfig, whose paths lead to the source instead.
  const options = { bundle: true, write: false, format: "esm", tsconfigRaw: {} } as const;
  const code = buildSync({ stdin: { contents, resolveDir: "." }, ...options }).outputFiles[0].text;
  const declared = Array.from(code.matchAll(/^function ([a-z]+)[$\d]*\(/gim), (match) => match[1]);
  return NAMES.map((name) => declared.filter((other) => other === name).length);
}

describe("a bundle", () => {
  // The main entry point has functions of its own with some of these names.
  const main = census(`import "ruby-enumerable";`);

  it.each(NAMES)("that uses %s has only the scalars that it needs", (name) => {
    const counts = census(`export { ${name} } from "ruby-enumerable/scalars";`);
    const kept = NAMES.filter((_, i) => counts[i] > main[i]);
    expect(kept.sort()).toEqual([name, ...(NEEDS[name] ?? [])].sort());
  });
});
