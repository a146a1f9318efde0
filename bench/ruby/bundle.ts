import { transform } from "esbuild";
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";

export const HERE = fileURLToPath(new URL(".", import.meta.url));

/**
 * Makes one script of our side. It loads the package from the folder `build`, or without one holds
 * the library's sources, put together as the real build does but without its type check.
 */
export async function bundleSide(file: string, build: string | undefined): Promise<void> {
  const bundle = await rollup({
    input: resolve(HERE, "side.ts"),
    external: /^node:/,
    plugins: {
      name: "typescript",
      resolveId(name, importer) {
        const [root, entry] = name.split("/");
        if (root === "ruby-enumerable") {
          if (build)
            return { id: resolve(build, `cjs/${entry ?? "index"}.cjs`), external: "absolute" };
          return resolve(HERE, "../../lib", entry ? `addons/${entry}` : ".", "index.ts");
        }
        const path = importer && resolve(dirname(importer), name.replace(/(?:\.js)?$/, ".ts"));
        return path && existsSync(path) ? path : null;
      },
      async transform(code) {
        const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
        return (await transform(code, { loader: "ts", tsconfigRaw })).code;
      },
    },
  });
  // Rollup would otherwise put a getter before each export, which takes longer than many a call.
  await bundle.write({ file, format: "cjs", interop: "esModule" });
}
