import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "typescript";

/** A piece of code in the documentation, and where it starts. */
export interface Example {
  file: string;
  line: number;
  code: string;
  /** A `text` block straight after the code, which shows the string that its last statement gives. */
  output?: string;
}

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as {
  name: string;
  exports: object;
};

/** The source file of each entry point, by the name that imports it. */
export const ENTRY_POINTS = new Map(
  Object.keys(manifest.exports)
    .filter((path) => path !== "./package.json")
    .map((path) => [
      manifest.name + path.slice(1),
      join(path === "." ? "lib" : "lib/addons", path, "index.ts"),
    ]),
);

/**
 * The entry points whose exports an example may use without importing them. Where two export one
 * name the later wins: the main entry, unless the example's path names another.
 */
export function entryPointsFor({ file }: Example): string[] {
  const isNamed = (name: string) => file.split(/[/.]/).includes(name.split("/")[1]);
  const names = [...ENTRY_POINTS.keys()].reverse();
  return [...names.filter((name) => !isNamed(name)), ...names.filter(isNamed)];
}

export function filesIn(folder: string, extension: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name).replaceAll(sep, "/"))
    .sort();
}

export function pages(): string[] {
  return [...readdirSync(".").filter((name) => name === "README.md"), ...filesIn("docs", ".md")];
}

const lineAt = (text: string, position: number) => text.slice(0, position).split("\n").length;

/** The fenced blocks of a Markdown page that are in one of the languages. */
export function fencedExamples(file: string, text: string, ...languages: string[]): Example[] {
  return [...text.matchAll(/^( *)(`{3,})(\w*).*\n([^]*?)^ *\2$/gm)]
    .filter(([, , , language]) => languages.includes(language))
    .map(({ 0: block, 4: code, index }) => ({
      file,
      line: lineAt(text, index) + 1,
      code,
      output: /^\s*```text\n([^]*?)\n```/.exec(text.slice(index + block.length))?.[1],
    }));
}

/** The text of each `@example` tag in a source file. */
export function taggedExamples(file: string, text: string): Example[] {
  return [...text.matchAll(/@example\b([^]*?)(?=\n\s*\* @\w|\*\/)/g)].map(({ 1: body, index }) => ({
    file,
    line: lineAt(text, index),
    code: body.replace(/^ *\*(?: |$)/gm, "").replace(/^ *```\w*$/gm, ""),
  }));
}

/** An example that cannot run in a test says so, and why, on its first line. */
export function isRunnable({ code }: Example): boolean {
  return !/^\s*\/\/ Not run: \S/i.test(code);
}

/** Whether this is on a page of the reference, and so a copy of an example in the TSDoc. */
export const isCopy = ({ file }: Example) => file.startsWith("docs/reference/");

/** A statement, and what the comment after it says of it: `=> result` or `!! Error: message`. */
export interface Claim {
  statement: ts.ExpressionStatement | ts.VariableStatement;
  line: number;
  shown: string;
}

const CLAIM = /^\/\/ ?((?:=>|!!).*)/;

export function parse({ file, code }: Example): ts.SourceFile {
  return ts.createSourceFile(`${file}.ts`, code, ts.ScriptTarget.Latest, true);
}

function statementEndingAt(token: ts.Node): Claim["statement"] | undefined {
  return ts.findAncestor(token, (node) =>
    node.end !== token.end
      ? "quit"
      : ts.isExpressionStatement(node) || ts.isVariableStatement(node),
  ) as Claim["statement"] | undefined;
}

/** @throws if a result is shown anywhere but after a statement, where it would go unchecked. */
export function claimsOf(example: Example): Claim[] {
  const source = parse(example);
  const claims: Claim[] = [];
  function note(comments: ts.CommentRange[] = [], statement?: Claim["statement"]) {
    for (const { pos, end } of comments) {
      const shown = CLAIM.exec(source.text.slice(pos, end))?.[1].trim();
      if (shown === undefined) continue;
      const line = example.line + lineAt(source.text, pos) - 1;
      if (!statement) throw new Error(`line ${line}: "${shown}" is not at the end of a statement`);
      claims.push({ statement, line, shown });
    }
  }
  (function visit(node: ts.Node) {
    if (!ts.isToken(node)) return node.getChildren().forEach(visit);
    note(ts.getLeadingCommentRanges(source.text, node.pos));
    note(ts.getTrailingCommentRanges(source.text, node.end), statementEndingAt(node));
  })(source);
  return claims;
}

const read = (file: string) => readFileSync(file, "utf8");

/** The fenced blocks of the whole manual that are in one of the languages. */
export function examplesIn(...languages: string[]): Example[] {
  return pages().flatMap((file) => fencedExamples(file, read(file), ...languages));
}

/** The runnable examples of the manual and of the TSDoc. */
export function typescriptExamples(): Example[] {
  return [
    ...examplesIn("ts", "typescript", "js", "javascript"),
    ...filesIn("lib", ".ts").flatMap((file) => taggedExamples(file, read(file))),
  ].filter(isRunnable);
}
