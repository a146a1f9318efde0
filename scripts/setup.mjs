// Installs from the lockfile if that has not been done yet, so that one command is enough in a fresh clone.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const modified = (/** @type {string} */ path) =>
  statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  execSync("npm ci --include=dev --ignore-scripts", { stdio: "inherit" });
}
