import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rollup } from "rollup";

const NAME = "ruby-enumerable";

/**
 * Bundles a program with Rollup, which shakes harder than esbuild, and answers the bundle's path.
 * @param {string} project
 * @param {string} program
 */
export async function bundleWithRollup(project, program) {
  const installed = join(project, "node_modules", NAME);
  /** @type {{ exports: Record<string, { module: string }> }} */
  const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  /** @param {string} id */
  const resolveId = (id) =>
    id.startsWith(NAME) ? join(installed, exports[`.${id.slice(NAME.length)}`].module) : null;
  const bundle = await rollup({
    input: join(project, program),
    plugins: [{ name: "installed-package", resolveId }],
  });
  const file = join(project, "bundle-rollup.mjs");
  await bundle.write({ file, format: "esm" });
  return file;
}
