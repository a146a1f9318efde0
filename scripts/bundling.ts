// Bundles a program that uses the package, as its users do.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { resolve } from "node:path";
import { rollup, type Plugin, type RollupCache } from "rollup";

/** `folder` is where the package is found from. The checkout will do: a package can import itself. */
export type Bundler = (program: string, folder: string) => Promise<string>;

/** Its bundle is minified. */
export const withEsbuild: Bundler = async (contents, resolveDir) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    external: ["node:*"],
    logLevel: "error",
    // Without the repository's tsconfig, whose paths lead to the source instead.
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
};

let cache: RollupCache | undefined;

export const withRollup: Bundler = async (program, folder) => {
  const input = resolve(folder, "program.mjs");
  const plugin: Plugin = {
    name: "program",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? program : null),
  };
  const plugins = [plugin, nodeResolve()];
  const bundle = await rollup({ input, external: /^node:/, plugins, cache });
  cache = bundle.cache;
  return (await bundle.generate({ format: "esm" })).output[0].code;
};
