// Builds dist/ if lib/ has changed since, and leaves standard output to the command that follows.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";

const modified = (/** @type {string} */ path) =>
  statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const built = modified("dist/cjs/runtime.mjs");
const sources = readdirSync("lib", { recursive: true });
if (sources.some((path) => modified(`lib/${path}`) > built)) {
  execSync("npm run --silent build", { stdio: ["ignore", 2, 2] });
}
