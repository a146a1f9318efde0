// Bundles the transpiler into transpiler/dist, which plain `node` runs.
import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";

/** @type {import("esbuild").BuildOptions} */
const options = {
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  bundle: true,
  external: ["ruby-enumerable", "ruby-enumerable/*", "*.wasm"],
  platform: "node",
  target: "node20",
  outdir: "dist",
};

buildSync({
  ...options,
  entryPoints: {
    index: "index.ts",
    ruby: "commands/ruby.ts",
    transpile: "commands/transpile.ts",
    rubyspec: "commands/rubyspec.ts",
    "rubyspec-worker": "rubyspec/worker.ts",
  },
  outExtension: { ".js": ".cjs" },
});
buildSync({
  ...options,
  entryPoints: { prelude: "prelude/index.ts" },
  format: "esm",
  outExtension: { ".js": ".mjs" },
});
