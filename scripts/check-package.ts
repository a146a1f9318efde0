// Installs the package outside the checkout, from a tarball and from git, and uses it as others will.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withRollup } from "./bundling";

const COMPILERS = ["5.4.5", "6.0.3", "7.1.2"];
const NODE16 = { module: "node16", moduleResolution: "node16" };
const BUNDLER = { module: "esnext", moduleResolution: "bundler" };

/** Beyond `strict`, every flag that could find fault with a declaration. */
const STRICTEST = {
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noImplicitOverride: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
};

const FIXTURES = "scripts/check-package";
const RELEASES = readdirSync(join(FIXTURES, "consumers")).map((file) => file.replace(".ts", ""));

const ACTIVE_SUPPORT = "ruby-enumerable/active-support";

const checkout = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), "ruby-enumerable-"));

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as {
  name: string;
  version: string;
  exports: object;
};
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => manifest.name + path.slice(1));

function run(cwd: string, command: string, ...args: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Goes on after a failure, so that one run shows them all. */
async function check(name: string, action: () => unknown) {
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

function install(folder: string, ...packages: string[]) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
}

/** Adds the programs that use the package, and those that load each of its entry points. */
function addPrograms(project: string) {
  cpSync(join(FIXTURES, "together.mjs"), join(project, "together.mjs"));
  for (const release of RELEASES) {
    for (const ending of ["mts", "cts"])
      cpSync(join(FIXTURES, `consumers/${release}.ts`), join(project, `${release}.${ending}`));
  }
  // It needs Node, and these programs are also bundled for browsers.
  const anywhere = entryPoints.filter((name) => !name.endsWith("/verify"));
  const imports = anywhere.map((name, i) => `import * as entry${i} from "${name}";\n`).join("");
  const imported = anywhere.map((name, i) => `"${name}": entry${i}`).join(", ");
  const required = anywhere.map((name) => `"${name}": require("${name}")`).join(", ");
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
    "mixed.mts": `import type { RubyArray } from "${manifest.name}";
      import { lengths } from "./0.1.0.cjs";
      export const sameType: RubyArray<number> = lengths;`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
}

function runBundled(project: string, program: string, platform: "browser" | "node") {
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

/** Emitting declarations shows that a library built on ours can name the types that it infers. */
function compile(project: string, version: string, options: object, files: string[]) {
  const compilerOptions = {
    target: "es2022",
    lib: ["es2022"],
    types: [],
    strict: true,
    skipLibCheck: false,
    declaration: true,
    outDir: "compiled",
    ...options,
  };

  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  run(project, process.execPath, join(scratch, `compilers/node_modules/ts-${version}/bin/tsc`));
  for (const file of files) run(project, process.execPath, `compiled/${file.replace(/ts$/, "js")}`);
}

/** An entry point's types must not count on those of another. */
function compileEachAlone(project: string, version: string) {
  for (const name of entryPoints) {
    writeFileSync(join(project, "alone.mts"), `export * from "${name}";`);
    compile(project, version, { ...NODE16, ...STRICTEST }, ["alone.mts"]);
  }
}

/** An entry point has to load without the main one before it. */
function loadEachAlone(project: string) {
  for (const name of entryPoints) {
    run(project, process.execPath, "--input-type=module", "--eval", `import "${name}"`);
    run(project, process.execPath, "--input-type=commonjs", "--eval", `require("${name}")`);
  }
}

/** ActiveSupport is imported only for its effect, which no bundler may shake out. */
async function useActiveSupport(project: string) {
  for (const program of ["supported.mjs", "supported.cjs"]) {
    run(project, process.execPath, program);
    runBundled(project, program, "browser");
  }
  const program = readFileSync(join(project, "supported.mjs"), "utf8");
  writeFileSync(join(project, "bundle-rollup.mjs"), await withRollup(program, project));
  run(project, process.execPath, "bundle-rollup.mjs");
}

async function checkInstalled(source: string, specifier: string) {
  const project = join(scratch, source);
  if (!(await check(`${source}: installs`, () => install(project, specifier)))) return;
  addPrograms(project);
  await check(`${source}: each entry point alone`, () => loadEachAlone(project));
  await check(`${source}: import and require`, () => run(project, process.execPath, "main.mjs"));
  for (const platform of ["browser", "node"] as const) {
    await check(`${source}: esbuild bundle for ${platform}`, () =>
      runBundled(project, "main.mjs", platform),
    );
  }
  await check(`${source}: ActiveSupport survives tree shaking`, () => useActiveSupport(project));
  for (const version of COMPILERS) {
    for (const options of [NODE16, BUNDLER]) {
      const files = RELEASES.map((release) => `${release}.mts`);
      if (options === NODE16)
        files.push(...RELEASES.map((release) => `${release}.cts`), "mixed.mts");
      await check(`${source}: TypeScript ${version}, ${options.moduleResolution}`, () =>
        compile(project, version, options, files),
      );
    }
    await check(`${source}: TypeScript ${version}, no ActiveSupport without its import`, () =>
      compile(project, version, NODE16, ["without.mts", "without.cts"]),
    );
  }
}

/** A program that a release could compile and run has to stay as it was written. */
function checkConsumersOnlyGrow() {
  const folder = join(FIXTURES, "consumers");
  const changes = ["log --format=", "diff HEAD"].map((command) =>
    run(checkout, "git", ...command.split(" "), "--numstat", "--no-renames", "--", folder),
  );
  const losses = changes.join("").match(/^\d+\t[1-9].*/gm);
  if (losses) throw new Error(`lines were removed:\n${losses.join("\n")}`);
  if (!RELEASES.includes(manifest.version)) throw new Error(`${manifest.version} has none`);
}

async function main() {
  await check("each release has a consumer, which only grows", checkConsumersOnlyGrow);
  const compilers = COMPILERS.map((version) => `ts-${version}@npm:typescript@${version}`);
  install(join(scratch, "compilers"), ...compilers);

  run(checkout, "npm", "pack", "--pack-destination", scratch);
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  await check("publint", () => run(checkout, "npx", "--no", "--", "publint", tarball, "--strict"));
  await check("are-the-types-wrong", () => run(checkout, "npx", "--no", "--", "attw", tarball));
  await checkInstalled("tarball", tarball);
  for (const version of COMPILERS) {
    await check(`TypeScript ${version}, each entry point alone under the strictest flags`, () =>
      compileEachAlone(join(scratch, "tarball"), version),
    );
  }

  run(scratch, "git", "clone", "--quiet", checkout, "clone");
  await checkInstalled("git", `git+${pathToFileURL(join(scratch, "clone"))}`);
}

void main().finally(() => rmSync(scratch, { recursive: true, force: true }));
