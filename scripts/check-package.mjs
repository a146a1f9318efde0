// Installs the package outside the checkout, from a tarball and from git, and uses it as others will.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleWithRollup } from "./check-package/rollup.mjs";

const COMPILERS = ["5.4.5", "6.0.3", "7.1.2"];
const RESOLUTIONS = { node16: "node16", bundler: "esnext" };

const ACTIVE_SUPPORT = "ruby-enumerable/active-support";

const checkout = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), "ruby-enumerable-"));

/** @type {{ name: string, version: string, exports: object }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => manifest.name + path.slice(1));

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
function run(cwd, command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
}

/**
 * Goes on after a failure, so that one run shows them all.
 * @param {string} name
 * @param {() => unknown} action
 */
async function check(name, action) {
  try {
    await action();
    console.log(`ok      ${name}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${name}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
    return false;
  }
}

/**
 * @param {string} folder
 * @param {string[]} packages
 */
function install(folder, ...packages) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
}

/**
 * Adds the programs that use the package, and those that load each of its entry points.
 * @param {string} project
 */
function addPrograms(project) {
  const fixtures = join(checkout, "scripts/check-package");
  cpSync(join(fixtures, "together.mjs"), join(project, "together.mjs"));
  const imports = entryPoints.map((name, i) => `import * as entry${i} from "${name}";\n`).join("");
  const imported = entryPoints.map((name, i) => `"${name}": entry${i}`).join(", ");
  const required = entryPoints.map((name) => `"${name}": require("${name}")`).join(", ");
  const consumer = `${readFileSync(join(fixtures, "consumer.ts"), "utf8")}\n${imports}`;
  const others = entryPoints.filter((name) => name !== ACTIVE_SUPPORT);
  const without = `${others.map((name) => `import "${name}";`).join("\n")}
    import { rb, respondTo, RubyArray } from "${manifest.name}";
    // @ts-expect-error only ActiveSupport has it
    const [pluck, wrap] = [rb([{ a: 1 }]).pluck,
      // @ts-expect-error nor this
      RubyArray.wrap];
    if (pluck || wrap || respondTo([], "pluck")) throw new Error("ActiveSupport was loaded");`;
  const useSupport = `if (rb([{ a: 1 }]).pluck("a").sole() !== 1) throw new Error("not 1");`;
  const files = {
    "without.mts": without,
    "without.cts": without,
    "supported.mjs": `import { rb } from "${manifest.name}";
      import "${ACTIVE_SUPPORT}";
      ${useSupport}`,
    "supported.cjs": `const { rb } = require("${manifest.name}");
      require("${ACTIVE_SUPPORT}");
      ${useSupport}`,
    "required.cjs": `module.exports = { ${required} };`,
    "main.mjs": `${imports}
      import required from "./required.cjs";
      import { useTogether } from "./together.mjs";
      await useTogether({ ${imported} }, required);`,
    "consumer.mts": consumer,
    "consumer.cts": consumer,
    "mixed.mts": `import type { RubyArray } from "${manifest.name}";
      import { lengths } from "./consumer.cjs";
      export const sameType: RubyArray<number> = lengths;`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
}

/**
 * @param {string} project
 * @param {string} program
 * @param {"browser" | "node"} platform
 */
function runBundled(project, program, platform) {
  const outfile = join(project, `bundle-${platform}.mjs`);
  buildSync({
    entryPoints: [join(project, program)],
    outfile,
    platform,
    format: "esm",
    bundle: true,
    minify: true,
    external: ["node:assert/strict"],
    logLevel: "silent",
  });
  run(project, process.execPath, outfile);
}

/**
 * Emitting declarations shows that a library built on ours can name the types that it infers.
 * @param {string} project
 * @param {string} version
 * @param {string} moduleResolution
 * @param {string} module
 * @param {string[]} files
 */
function compile(project, version, moduleResolution, module, files) {
  const compilerOptions = {
    module,
    moduleResolution,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    strict: true,
    skipLibCheck: false,
    declaration: true,
    outDir: "compiled",
  };

  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  run(project, process.execPath, join(scratch, `compilers/node_modules/ts-${version}/bin/tsc`));
  for (const file of files) run(project, process.execPath, `compiled/${file.replace(/ts$/, "js")}`);
}

/**
 * An entry point has to load without the main one before it.
 * @param {string} project
 */
function loadEachAlone(project) {
  for (const name of entryPoints) {
    run(project, process.execPath, "--input-type=module", "--eval", `import "${name}"`);
    run(project, process.execPath, "--input-type=commonjs", "--eval", `require("${name}")`);
  }
}

/**
 * ActiveSupport is imported only for its effect, which no bundler may shake out.
 * @param {string} project
 */
async function useActiveSupport(project) {
  for (const program of ["supported.mjs", "supported.cjs"]) {
    run(project, process.execPath, program);
    runBundled(project, program, "browser");
  }
  run(project, process.execPath, await bundleWithRollup(project, "supported.mjs"));
}

/**
 * @param {string} source
 * @param {string} specifier
 */
async function checkInstalled(source, specifier) {
  const project = join(scratch, source);
  if (!(await check(`${source}: installs`, () => install(project, specifier)))) return;
  addPrograms(project);
  await check(`${source}: each entry point alone`, () => loadEachAlone(project));
  await check(`${source}: import and require`, () => run(project, process.execPath, "main.mjs"));
  for (const platform of /** @type {const} */ (["browser", "node"])) {
    await check(`${source}: esbuild bundle for ${platform}`, () =>
      runBundled(project, "main.mjs", platform),
    );
  }
  await check(`${source}: ActiveSupport survives tree shaking`, () => useActiveSupport(project));
  for (const version of COMPILERS) {
    for (const [resolution, module] of Object.entries(RESOLUTIONS)) {
      const files = ["consumer.mts", ...(module === "node16" ? ["consumer.cts", "mixed.mts"] : [])];
      await check(`${source}: TypeScript ${version}, ${resolution}`, () =>
        compile(project, version, resolution, module, files),
      );
    }
    await check(`${source}: TypeScript ${version}, no ActiveSupport without its import`, () =>
      compile(project, version, "node16", "node16", ["without.mts", "without.cts"]),
    );
  }
}

try {
  const compilers = COMPILERS.map((version) => `ts-${version}@npm:typescript@${version}`);
  install(join(scratch, "compilers"), ...compilers);

  run(checkout, "npm", "pack", "--pack-destination", scratch);
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  await check("publint", () => run(checkout, "npx", "--no", "--", "publint", tarball, "--strict"));
  await check("are-the-types-wrong", () => run(checkout, "npx", "--no", "--", "attw", tarball));
  await checkInstalled("tarball", tarball);

  run(scratch, "git", "clone", "--quiet", checkout, "clone");
  await checkInstalled("git", `git+${pathToFileURL(join(scratch, "clone"))}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
