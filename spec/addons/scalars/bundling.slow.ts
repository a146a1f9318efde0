import { buildSync } from "esbuild";
import * as scalars from "ruby-enumerable/scalars";

const NAMES = Object.keys(scalars).filter((name) => name !== "DomainError");

/** The functions that are written in terms of others. */
const NEEDS: Partial<Record<string, string[]>> = {
  bytes: ["codepoints"],
  chomp: ["deleteSuffix"],
  divmod: ["mod"],
  strip: ["lstrip", "rstrip"],
  tr: ["deleteChars"],
};

/** The exported functions that a program gets from the built package. */
function scalarsIn(contents: string): string[] {
  // Without the repository's tsconfig, whose paths lead to the source instead.
  const options = { bundle: true, write: false, format: "esm", tsconfigRaw: {} } as const;
  const code = buildSync({ stdin: { contents, resolveDir: "." }, ...options }).outputFiles[0].text;
  // The other modules have functions of their own with some of these names.
  const modules = code.split(/^\/\/ dist\/esm\//m).filter((it) => it.startsWith("addons/scalars"));
  const declared = modules.join("").matchAll(/^function ([a-z]+)[$\d]*\(/gim);
  return Array.from(declared, (match) => match[1]).filter((name) => NAMES.includes(name));
}

describe("a bundle", () => {
  it.each(NAMES)("that uses %s has only the scalars that it needs", (name) => {
    const kept = scalarsIn(`export { ${name} } from "ruby-enumerable/scalars";`);
    expect(kept.sort()).toEqual([name, ...(NEEDS[name] ?? [])].sort());
  });
});
