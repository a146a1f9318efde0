import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Project } from "../../support/project";
import { PROGRAMS } from "./programs";
import { TRAPS } from "./traps";

// The three steps of the guide, as a user takes them.

const packages =
  "eslint typescript typescript-eslint @types/node fast-check @ruby temporal-polyfill decimal.js";
const project = new Project(...packages.split(" "));
const CONFIG = readFileSync("examples/porting.eslint.config.mjs", "utf8");
const compilerOptions = {
  strict: true,
  module: "node16",
  target: "es2022",
  types: ["node"],
  skipLibCheck: true,
  outDir: "out",
  rootDir: ".",
};

const sourceOf = ({ port, example }: (typeof TRAPS)[0]) => `
  import { basename } from "node:path";
  import { float, rb } from "ruby-enumerable";
  import { isBlank } from "ruby-enumerable/active-support";
  export const port = ${port};
  export const example = ${example};`;

const VERIFY = `
  import { openRuby, PortMismatch } from "ruby-enumerable/verify";
  const ruby = await openRuby({ command: "wasm" });
  for (const [i, callable] of ${JSON.stringify(TRAPS.map(({ ruby }) => ruby))}.entries()) {
    const { port, example } = await import("./out/trap-" + i + ".js");
    await ruby.verify(callable, port, { examples: [example], seed: 1 }).catch((error) => {
      if (!(error instanceof PortMismatch)) throw error;
      console.log("trap-" + i + ".ts");
    });
  }`;

let [compiled, verified] = ["", ""];
let flagged: Map<string, (string | null)[]>;

beforeAll(() => {
  project.write({
    "eslint.config.mjs": CONFIG,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "verify.mjs": VERIFY,
    ...Object.fromEntries(TRAPS.map((trap, i) => [`trap-${i}.ts`, sourceOf(trap)])),
    ...Object.fromEntries(PROGRAMS.map(({ name, typescript }) => [`${name}.ts`, typescript])),
  });
  compiled = project.node(["node_modules/typescript/bin/tsc"]).output;
  const { output } = project.node(["node_modules/eslint/bin/eslint.js", "--format=json", "*.ts"]);
  const reports = JSON.parse(output) as {
    filePath: string;
    messages: { ruleId: string | null }[];
  }[];
  flagged = new Map(
    reports.map((it) => [basename(it.filePath), it.messages.map(({ ruleId }) => ruleId)]),
  );
  verified = project.node(["verify.mjs"]).output;
}, 600_000);

afterAll(() => project.remove());

describe("the steps of a port", () => {
  it.each(TRAPS.map((trap, i) => ({ ...trap, file: `trap-${i}.ts` })))(
    "catch $name in $steps",
    ({ file, steps, rule }) => {
      const rules = new Set(flagged.get(file));
      const caught = {
        compile: compiled.includes(file),
        lint: rules.size > 0,
        verify: verified.includes(file),
      };
      expect(Object.keys(caught).filter((step) => caught[step as keyof typeof caught])).toEqual(
        steps,
      );
      expect([...rules]).toEqual(rule ? [`@typescript-eslint/${rule}`] : []);
    },
  );

  it("have a trap for each rule", () => {
    const rules = CONFIG.match(/(?<=@typescript-eslint\/)[\w-]+/g);
    expect(new Set(rules)).toEqual(new Set(TRAPS.flatMap(({ rule }) => rule ?? [])));
  });

  it.each(PROGRAMS)("find nothing in $name", ({ name }) => {
    expect(flagged.get(`${name}.ts`)).toEqual([]);
    expect(compiled).not.toContain(`${name}.ts`);
  });
});
