// Fails if the main entry, bundled, minified and gzipped, has outgrown its budget.
import { gzipSync } from "node:zlib";
import { rollup } from "rollup";
import { minify } from "terser";

const BUDGET_KB = 66;

const bundle = await rollup({ input: "dist/esm/index.mjs" });
const { output } = await bundle.generate({ format: "esm" });
const { code = "" } = await minify(output[0].code, { module: true, compress: { passes: 2 } });
const size = gzipSync(code, { level: 9 }).length / 1000;

console.log(`The main entry is ${size.toFixed(1)} kB, and may be ${BUDGET_KB} kB.`);
if (size > BUDGET_KB) process.exitCode = 1;
