import { buildSync } from "esbuild";

test("no file of the transpiler imports itself by way of others", () => {
  const { inputs } = buildSync({
    entryPoints: ["transpiler/index.ts"],
    bundle: true,
    packages: "external",
    external: ["ruby-enumerable", "ruby-enumerable/*"],
    platform: "node",
    metafile: true,
    write: false,
  }).metafile;
  const left = new Set(Object.keys(inputs));
  expect(left).toContain("transpiler/syntax/calls.ts");
  const isLeaf = (file: string) => !inputs[file].imports.some(({ path }) => left.has(path));
  for (let leaf; (leaf = [...left].find(isLeaf));) left.delete(leaf);
  expect([...left]).toEqual([]);
});
