// Builds the playground's files, and serves them.
import { build } from "esbuild";
import { once } from "node:events";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".css", "text/css"],
  [".js", "text/javascript"],
  [".wasm", "application/wasm"],
]);

/** The whole static site, by file name. It takes the library from `lib`, so needs no other build. */
export async function buildSite() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
    entryPoints: [
      "src/index.html",
      "src/styles/style.css",
      "src/page/page.mts",
      "src/worker/typescript-worker.ts",
      "src/worker/ruby-worker.ts",
      "@ruby/prism/src/prism.wasm",
    ],
    loader: { ".html": "copy", ".wasm": "copy" },
    bundle: true,
    minify: true,
    // Messages and `inspect` show the names of classes.
    keepNames: true,
    target: "es2022",
    outdir: "site",
    write: false,
  });
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
}

/**
 * Serves the files to this machine only. Port 0 is any free one.
 * @param {Map<string, Uint8Array>} files
 * @param {number} port
 */
export async function serveSite(files, port) {
  const server = createServer(({ url = "/" }, response) => {
    const name = url.split("?")[0].slice(1) || "index.html";
    const file = files.get(name);
    response.writeHead(file ? 200 : 404, {
      "content-type": file ? TYPES.get(extname(name)) : "text/plain",
      "cache-control": "no-cache",
    });
    response.end(file ?? "Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, url: `http://${address.address}:${address.port}/` };
}
