// `npm run playground`: serves the page, or with `--out FOLDER` writes it there for a static host.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";

async function main() {
  const { port = "4040", out } = parseArgs({
    options: { port: { type: "string" }, out: { type: "string" } },
  }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new Error(`${port} is not a port`);

  // In a fresh clone, esbuild is there only once the setup has run.
  await import("../scripts/setup.mjs");
  const { buildSite, serveSite } = await import("./site.mjs");
  const files = await buildSite();

  if (out === undefined) {
    const { url } = await serveSite(files, Number(port));
    console.log(`The playground is at ${url} (Ctrl+C ends it)`);
    return;
  }
  mkdirSync(out, { recursive: true });
  for (const [name, contents] of files) writeFileSync(join(out, name), contents);
  console.log(`Wrote ${[...files.keys()].join(", ")} to ${out}`);
}

main().catch((/** @type {Error} */ error) => {
  console.error(`${error.message}\nUsage: npm run playground -- [--port NUMBER | --out FOLDER]`);
  process.exitCode = 1;
});
