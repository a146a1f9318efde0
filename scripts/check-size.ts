// Fails if an import, bundled, minified and gzipped, has outgrown its budget.
import { gzipSync } from "node:zlib";
import { minify } from "terser";
import * as scalars from "ruby-enumerable/scalars";
import { withEsbuild, withRollup } from "./bundling";

const MAIN = "ruby-enumerable";
const SCALARS = "ruby-enumerable/scalars";

const PROTOCOLS =
  `breakable caseEquals compare eql equals float inspect isArray isHash lambda sym toJS
  toS treatAsValue truthy values`.split(/\s+/);

/** These answer an Array, or without a block an Enumerator. */
const WITH_COLLECTIONS = `bytes codepoints digits divmod gsub lines partition rpartition scan split`;
const PLAIN_SCALARS = Object.keys(scalars).filter(
  (name) => name !== "format" && !WITH_COLLECTIONS.split(" ").includes(name),
);

const only = (names: string[], entryPoint: string) =>
  names.map((name) => `export { ${name} } from "${entryPoint}";`);

const BUDGETS: [what: string, programs: string[], kB: number][] = [
  ["equals, inspect or the like", only(PROTOCOLS, MAIN), 9],
  ["a scalar that answers no collection", only(PLAIN_SCALARS, SCALARS), 14],
  ["format", only(["format"], SCALARS), 16],
  ["rb or range", only(["rb", "range"], MAIN), 62],
  ["the whole main entry", [`export * from "${MAIN}";`], 66],
];

const sizeOf = (code: string) => gzipSync(code, { level: 9 }).length / 1000;

/** The largest of the programs by esbuild, and its sizes. Rollup is slower, and keeps less. */
async function largestOf(programs: string[]): Promise<[program: string, sizes: number[]]> {
  const bundles = await Promise.all(programs.map((program) => withEsbuild(program, ".")));
  const sizes = bundles.map(sizeOf);
  const program = programs[sizes.indexOf(Math.max(...sizes))];
  const options = { module: true, compress: { passes: 2 } };
  const { code = "" } = await minify(await withRollup(program, "."), options);
  return [program, [Math.max(...sizes), sizeOf(code)]];
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function print(what: string, ...cells: string[]): void {
  console.log(what.padEnd(36) + cells.map((cell) => cell.padStart(9)).join(""));
}

async function main() {
  print("kB, at most", "esbuild", "Rollup", "budget");
  for (const [what, programs, budget] of BUDGETS) {
    const [program, sizes] = await largestOf(programs);
    print(what, ...sizes.map((size) => size.toFixed(2)), String(budget));
    if (Math.max(...sizes) > budget) fail(`${program} is over its budget`);
  }

  const unrelated = `export { rb, send } from "${MAIN}"; import "${MAIN}/active-support";`;
  for (const bundle of [withEsbuild, withRollup]) {
    const carries = async (program: string) => /keyword_init/.test(await bundle(program, "."));
    if ((await carries(unrelated)) || !(await carries(only(["Struct"], MAIN)[0])))
      fail(`${bundle.name}: Struct has to be in the bundles that import it, and in no other`);
  }
}

void main();
