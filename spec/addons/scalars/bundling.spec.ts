import { buildSync } from "esbuild";
import * as scalars from "ruby-enumerable/scalars";

const NAMES = Object.keys(scalars).filter((name) => name !== "DomainError");

/** The functions that are written in terms of others. */
const NEEDS: Partial<Record<string, string[]>> = {
  chomp: ["deleteSuffix"],
  strip: ["lstrip", "rstrip"],
  tr: ["deleteChars"],
};

/** What a program gets of the built entry point if it exports these. The rest is left outside. */
function bundle(names: string): string {
  const stdin = { contents: `export { ${names} } from "./dist/esm/scalars.mjs";`, resolveDir: "." };
  const options = { bundle: true, write: false, format: "esm" } as const;
  return buildSync({ stdin, ...options, external: ["./shared-*"] }).outputFiles[0].text;
}

describe("a bundle", () => {
  it.each(NAMES)("that uses %s has only the scalars that it needs", (name) => {
    const code = bundle(name);
    const kept = NAMES.filter((other) => new RegExp(`function ${other}\\d*\\(`).test(code));
    expect(kept.sort()).toEqual([name, ...(NEEDS[name] ?? [])].sort());
  });
});
