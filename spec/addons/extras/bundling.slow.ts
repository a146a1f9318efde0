import { buildSync } from "esbuild";
import * as extras from "ruby-enumerable/extras";

const NAMES = Object.keys(extras);

/** What a program gets from the built package if it uses one function. */
function bundle(name: string): string {
  const stdin = { contents: `export { ${name} } from "ruby-enumerable/extras";`, resolveDir: "." };
  // Without the repository's tsconfig, whose paths lead to the source instead.
  const options = { bundle: true, write: false, format: "esm", tsconfigRaw: {} } as const;
  return buildSync({ stdin, ...options }).outputFiles[0].text;
}

describe("a bundle", () => {
  it.each(NAMES)("that uses %s has none of the other extras", (name) => {
    const code = bundle(name);
    expect(code).toContain("dist/esm/extras.mjs");
    expect(NAMES.filter((other) => new RegExp(`function ${other}\\d*\\(`).test(code))).toEqual([
      name,
    ]);
  });
});
