import { Context, RETURN } from "./context.mjs";
import { layOut } from "./layout.mjs";
import { HELPERS, quote } from "./names.mjs";
import { RubySyntaxError } from "./refusal.mjs";
import { survey } from "./survey.mjs";
import * as blocks from "./syntax/blocks.mjs";
import * as calls from "./syntax/calls.mjs";
import * as control from "./syntax/control.mjs";
import * as definitions from "./syntax/definitions.mjs";
import * as exceptions from "./syntax/exceptions.mjs";
import * as literals from "./syntax/literals.mjs";
import * as patterns from "./syntax/patterns.mjs";
import * as variables from "./syntax/variables.mjs";

/** @import { ParseResult } from "@ruby/prism/src/deserialize.js" */
/** @import { Family } from "./context.mjs" */

/** @type {Family[]} */
const FAMILIES = [blocks, calls, control, definitions, exceptions, literals, patterns, variables];
const expressions = Object.assign({}, ...FAMILIES.map((family) => family.expressions));
const statements = Object.assign({}, ...FAMILIES.map((family) => family.statements));

/**
 * Translates a Ruby program to a JavaScript module, whose default export is the value of the last
 * statement. Throws a `RubySyntaxError` or a `Refusal`, each with `file` and `line`.
 *
 * @param {(source: Uint8Array, options?: { version?: string }) => ParseResult} parse Prism's parser
 * @param {string} source
 * @param {object} [options]
 * @param {string} [options.file] the name for messages and `__FILE__`
 * @param {string} [options.prelude] where the module imports prelude/index.mjs from
 * @param {boolean} [options.watch] whether receivers outside classes and methods go through `watch`
 */
export function translate(parse, source, options = {}) {
  const { file = "-", prelude = "./prelude/index.mjs", watch = false } = options;
  const text = source.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  // Ruby would read it as one line, and so quite often as one comment.
  if (text.includes("\r") && !text.includes("\n"))
    throw new RubySyntaxError("its lines end in CR alone: save it with LF or CRLF", file, 1);
  const { value: root, errors } = parse(new TextEncoder().encode(text), { version: "4.0" });
  if (errors.length > 0) {
    throw new RubySyntaxError(errors[0].message, file, errors[0].location.startLine());
  }

  const program = { file, expressions, statements, labels: 0, strict: false, ...survey(root) };
  const top = new Context(program).with({ watch });
  const body = top.methodScope(root, [], (cx) =>
    cx.exitable("return", RETURN, (inner) => inner.statement(root.statements, RETURN)),
  );
  const { code, lines } = layOut(`export default run(function ($scope) {\n${body}\n}`);
  const used = HELPERS.filter((name) => new RegExp(`\\b${name}\\(`).test(code));
  const strict = program.strict ? "strict: true, " : "";
  return `import { ${used.join(", ")} } from ${quote(prelude)};

${code}, { file: ${quote(file)}, ${strict}lines: "${lines}" });
`;
}
