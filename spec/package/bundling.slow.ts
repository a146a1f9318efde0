import { transformSync } from "esbuild";
import { withEsbuild, withRollup } from "../../scripts/bundling";
import {
  ENTRY_POINTS,
  entryPointsFor,
  typescriptExamples,
  type Example,
} from "../docs/support/examples";
import { faultsOf } from "../docs/support/running";

// A bundler leaves out all that a program does not import, and that must change no answer.

const exportsOf = (entryPoint: string) => jest.requireActual<Record<string, unknown>>(entryPoint);

/** A program that has only the exports that an example names. */
function programFor(example: Example): string {
  const words = new Set(example.code.replace(/\/\/.*/g, "").match(/(?<![\w.])\w+|(?<=\.\.\.)\w+/g));
  const homes = new Map<string, string>();
  for (const entryPoint of entryPointsFor(example)) {
    for (const name of Object.keys(exportsOf(entryPoint)))
      if (words.has(name)) homes.set(name, entryPoint);
  }
  const lines = [...homes].map(([name, home]) => `export { ${name} } from "${home}";`).sort();
  if (example.file.includes("active-support"))
    lines.push('import "ruby-enumerable/active-support";');
  return lines.join("\n");
}

function load(bundle: string): Record<string, unknown> {
  const module = { exports: {} };
  const { code } = transformSync(bundle, { format: "cjs" });
  new Function("module", "require", "__filename", code)(module, require, __filename);
  return module.exports;
}

const examplesByProgram = new Map<string, Example[]>();
for (const example of typescriptExamples().filter(({ file }) => file.startsWith("lib"))) {
  const program = programFor(example);
  examplesByProgram.set(program, [...(examplesByProgram.get(program) ?? []), example]);
}

describe("a bundle", () => {
  it.each([...examplesByProgram])("of only %s runs its examples", async (program, examples) => {
    const bundles = [await withEsbuild(program, ".")];
    // Rollup is slow, and has a choice to make only where the collections are left out.
    if (!bundles[0].includes("each_slice")) bundles.push(await withRollup(program, "."));
    for (const bundle of bundles) {
      const scope = load(bundle);
      for (const example of examples) expect(await faultsOf(example, scope)).toEqual([]);
    }
  });

  const programs = [...examplesByProgram.keys()].join("\n");
  const withoutExample = [...ENTRY_POINTS.keys()].flatMap((entryPoint) =>
    Object.keys(exportsOf(entryPoint))
      .map((name) => [name, entryPoint, `export { ${name} } from "${entryPoint}";`])
      .filter(([, , program]) => !programs.includes(program)),
  );

  it.each(withoutExample)(
    "of only %s, from %s, has it whole",
    async (name, entryPoint, program) => {
      const { inspect } = exportsOf("ruby-enumerable") as { inspect(value: unknown): string };
      const outline = (value: unknown) => {
        const { prototype } = Object(value) as { prototype?: object };
        const isError = prototype instanceof Error && !entryPoint.endsWith("verify");
        const error = isError && (Reflect.construct(value as () => Error, ["message"]) as Error);
        return [typeof value, Object.getOwnPropertyNames(prototype ?? {}), error && inspect(error)];
      };
      const alone = load(await withEsbuild(program, "."))[name];
      const whole = load(await withEsbuild(`export * from "${entryPoint}";`, "."))[name];
      expect(outline(alone)).toEqual(outline(whole));
    },
  );
});
