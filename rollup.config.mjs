import typescript from "@rollup/plugin-typescript";
import { readFileSync, rmSync } from "node:fs";
import { relative, sep } from "node:path";
import ts from "typescript";

/** @type {{ exports: object }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** The folder in `lib` of each entry point, by the name of its bundle. */
const folders = new Map(
  Object.keys(manifest.exports)
    .filter((path) => path !== "./package.json")
    .map((path) => [path.slice(2) || "index", path === "." ? path : `./addons/${path.slice(2)}`]),
);

/**
 * Under Node, `import` gets a thin module over the CommonJS build, and its types likewise. A program
 * that uses both `import` and `require` then has one RubyArray class, not two.
 * @returns {import("rollup").Plugin}
 */
function importWrappers() {
  return {
    name: "import-wrappers",
    generateBundle({ format }, bundle) {
      if (format !== "cjs") return;
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk" || !chunk.isEntry) continue;
        const files = {
          [`cjs/${chunk.name}.mjs`]: `export { ${chunk.exports.join(", ")} } from "./${chunk.name}.cjs";\n`,
          [`types/${folders.get(chunk.name)}/index.d.mts`.replace("./", "")]:
            `export * from "./index.js";\n`,
        };
        for (const [fileName, source] of Object.entries(files)) {
          this.emitFile({ type: "asset", fileName, source });
        }
      }
    },
  };
}

/**
 * Drops the documentation from the JavaScript. The types carry it, and the engine would only have
 * to scan it at every start.
 * @returns {import("rollup").Plugin}
 */
function withoutDocs() {
  return {
    name: "without-docs",
    transform(code) {
      const source = ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest);
      /** The end of each comment, by its start. @type {Map<number, number>} */
      const docs = new Map();
      /** @param {ts.Node} node */
      const visit = (node) => {
        for (const { pos, end } of ts.getLeadingCommentRanges(code, node.pos) ?? [])
          if (code.startsWith("/**", pos)) docs.set(pos, end);
        node.forEachChild(visit);
      };
      visit(source);
      return [...docs].reduceRight(
        (text, [pos, end]) => text.slice(0, pos) + text.slice(end),
        code,
      );
    },
  };
}

/**
 * The package declares that its ES modules have no side effects, so a bundler leaves out each one
 * whose exports are not used. The sources that are tied together by such effects, as `kernel/link.ts`
 * ties the collections, therefore share a module. The first pattern that matches a source decides.
 * @type {[RegExp, string][]}
 */
const MODULES = [
  [/^(?:(?:core|addons\/scalars)\/(?!index$).*|array\/indexes|range\/bounds)$/, "$&"],
  // The other entry points are a module each.
  [/^(?:index$|addons\/).*/, ""],
  [/^(?:struct\/(?!members$)|dispatch\/tables\/structs$).*/, "structs"],
  [/.*/, "collections"],
];

/**
 * A bundler would skip an import of such a module for its effects alone, and might warn of that.
 * @returns {import("rollup").Plugin}
 */
function withoutBareImports() {
  return {
    name: "without-bare-imports",
    renderChunk: (code) => code.replace(/^import '.*';\n/gm, ""),
  };
}

/**
 * Makes a constant of each name that a CommonJS file imports. The engine keeps many exports in a
 * dictionary, so it would look `shared.name` up at every call, and could compile none into its caller.
 * @returns {import("rollup").Plugin}
 */
function importsAsConstants() {
  return {
    name: "imports-as-constants",
    renderChunk(code, { importedBindings }) {
      if (code.includes('Object.defineProperty(exports, "'))
        this.error("a variable that changes cannot be shared between two files");
      for (const [line, alias, path] of code.matchAll(/^const (\w+) = require\('\.\/(.*)'\);$/gm)) {
        const names = importedBindings[`cjs/${path}`];
        const constants = names.map((name) => `${name}: ${alias}$${name}`).join(", ");
        code = code
          .replace(line, () => `const { ${constants} } = require('./${path}');`)
          .replace(new RegExp(`(?<![\\w$]|[^.]\\.)${alias}\\.([\\w$]+)`, "g"), (access, name) =>
            names.includes(name) ? `${alias}$${name}` : access,
          );
      }
      return code;
    },
  };
}

/** @type {import("rollup").GetManualChunk} */
function moduleOf(id) {
  const source = relative("lib", id).replaceAll(sep, "/").replace(/\.ts$/, "");
  const [pattern, name] = /** @type {[RegExp, string]} */ (MODULES.find(([it]) => it.test(source)));
  return source.replace(pattern, name) || undefined;
}

/**
 * @param {"esm" | "cjs"} format
 * @param {string} extension
 * @returns {import("rollup").OutputOptions}
 */
function output(format, extension) {
  return {
    dir: "dist",
    format,
    entryFileNames: `${format}/[name].${extension}`,
    // Node loads a few large files quickest.
    ...(format === "cjs"
      ? {
          chunkFileNames: `cjs/shared-[hash].${extension}`,
          manualChunks: (id) =>
            /^(?:addons|index)/.test(relative("lib", id)) ? undefined : "main",
        }
      : {
          chunkFileNames: `esm/[name].${extension}`,
          manualChunks: moduleOf,
          onlyExplicitManualChunks: true,
          hoistTransitiveImports: false,
        }),
    generatedCode: "es2015",
    minifyInternalExports: false,
  };
}

/** @type {import("rollup").RollupOptions} */
export default {
  input: Object.fromEntries([...folders].map(([name, folder]) => [name, `lib/${folder}/index.ts`])),
  external: /^node:/,
  output: [output("esm", "mjs"), output("cjs", "cjs")],
  plugins: [
    { name: "clean", buildStart: () => rmSync("dist", { recursive: true, force: true }) },
    // `npm run typecheck` checks the types, which would be a third of the time here.
    // @ts-expect-error -- the plugin declares its ES module as if it were CommonJS
    typescript({ tsconfig: "lib/tsconfig.build.json", noEmitOnError: true, noCheck: true }),
    withoutDocs(),
    withoutBareImports(),
    importsAsConstants(),
    importWrappers(),
  ],
  // Import cycles are among the warnings.
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
