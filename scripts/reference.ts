// Writes the reference from the method tables and the TSDoc, under the given folder or this one.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { referencePages } from "./reference/pages";

async function writeReference(root: string): Promise<void> {
  const pages = await referencePages();
  for (const [filepath, text] of pages) {
    pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  rmSync(join(root, "docs/reference"), { recursive: true, force: true });
  mkdirSync(join(root, "docs/reference"), { recursive: true });
  for (const [path, text] of pages) writeFileSync(join(root, path), text);
}

void writeReference(process.argv[2] ?? ".");
