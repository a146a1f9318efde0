// Builds what has changed since its last build, and leaves standard output to the command that follows.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";

const BUILDS = [
  { folder: "lib", product: "dist/cjs/runtime.mjs", command: "npm run --silent build" },
  {
    folder: "transpiler",
    product: "transpiler/dist/prelude.mjs",
    command: "node transpiler/build.mjs",
  },
];

const modified = (/** @type {string} */ path) =>
  statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const { folder, product, command } of BUILDS) {
  const built = modified(product);
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" });
  if (sources.some((path) => !path.startsWith("dist") && modified(`${folder}/${path}`) > built)) {
    execSync(command, { stdio: ["ignore", 2, 2] });
  }
}
