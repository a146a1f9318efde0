import { Context, RETURN, type Expressions, type Program, type Statements } from "./context";
import { layOut } from "./layout";
import { HELPERS, quote } from "./names";
import { UNOBSERVED, type Observer } from "./observer";
import { treeOf, type Parser } from "./parsing";
import { isOverflow, Refusal } from "./refusal";
import { survey } from "./survey";
import * as assignments from "./syntax/assignments";
import * as blocks from "./syntax/blocks";
import * as calls from "./syntax/calls";
import * as control from "./syntax/control";
import * as definitions from "./syntax/definitions";
import * as exceptions from "./syntax/exceptions";
import * as literals from "./syntax/literals";
import * as patterns from "./syntax/patterns";
import * as variables from "./syntax/variables";
import { levelsOf, type N } from "./tree";

const FAMILIES: { expressions?: Expressions; statements?: Statements }[] = [
  assignments,
  blocks,
  calls,
  control,
  definitions,
  exceptions,
  literals,
  patterns,
  variables,
];
const expressions: Expressions = Object.assign({}, ...FAMILIES.map((family) => family.expressions));
const statements: Statements = Object.assign({}, ...FAMILIES.map((family) => family.statements));

/** In nodes, of which a block takes three. Not far beyond it, Node could not compile the output. */
const MAX_DEPTH = 1000;

export interface Options {
  /** The name for messages and `__FILE__`. */
  file?: string;
  /** Where the module imports the prelude from. */
  prelude?: string;
  observer?: Observer;
}

/**
 * Translates a Ruby program to a JavaScript module, whose default export is the value of the last
 * statement. Throws a `RubySyntaxError` or a `Refusal`, each with `file` and `line`.
 */
export function translate(parse: Parser, source: string, options: Options = {}): string {
  const { file = "-", prelude = "./prelude.mjs", observer = UNOBSERVED } = options;
  let deepest: N.Node | undefined;
  try {
    const root = treeOf(parse, source, file);
    const levels = levelsOf(root);
    [deepest] = levels.at(-1)!;
    if (levels.length <= MAX_DEPTH) return moduleOf(root, { file, prelude, observer });
  } catch (error) {
    if (!isOverflow(error)) throw error;
  }
  throw new Refusal("nesting this deep", file, deepest?.location.startLine());
}

function moduleOf(root: N.ProgramNode, { file, prelude, observer }: Required<Options>): string {
  const program: Program = {
    ...survey(root),
    file,
    expressions,
    statements,
    observer,
    labels: 0,
    failures: new Set(),
    strict: false,
  };
  const body = new Context(program).homeScope(root, [], (cx) =>
    cx.exitable(root, ["return"], RETURN, (inner) => inner.body(root, RETURN)),
  );
  const { code, lines } = layOut(`export default run(function ($scope) {\n${body}\n}`);
  const used = HELPERS.filter((name) => new RegExp(`\\b${name}\\(`).test(code));
  const strict = program.strict ? "strict: true, " : "";
  return `import { ${used.join(", ")} } from ${quote(prelude)};

${code}, { file: ${quote(file)}, ${strict}lines: "${lines}" });
`;
}
