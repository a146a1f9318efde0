import { readFileSync } from "node:fs";
import ts from "typescript";
import { claimsOf, ENTRY_POINTS, entryPointsFor, parse, type Example } from "./examples";

/** The names, of types too, that a module's top level declares, imports or exports. */
function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isExpressionStatement(node) || ts.isBlock(node)) return [];
  const { name } = node as ts.NamedDeclaration;
  if (name && !ts.isImportClause(node)) return namesIn(name);
  if (ts.isIterationStatement(node, false) || ts.isIfStatement(node)) return [];
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}

const EXPORTS = new Map(
  [...ENTRY_POINTS].map(([specifier, file]) => {
    const { statements } = parse({ file, line: 1, code: readFileSync(file, "utf8") });
    return [specifier, statements.filter(ts.isExportDeclaration).flatMap(namesIn)];
  }),
);

/** The example as a module. The imports that it leaves out come last, so that no line moves. */
function asModule(example: Example): string {
  const declared = namesIn(parse(example));
  const imports = entryPointsFor(example)
    .reverse()
    .map((specifier) => {
      const names = EXPORTS.get(specifier)!;
      const wanted = names.filter(
        (name) => example.code.includes(name) && !declared.includes(name),
      );
      declared.push(...wanted);
      return `import { ${wanted.join(", ")} } from "${specifier}";`;
    });
  return [example.code, ...imports].join("\n");
}

function compile(modules: Map<string, string>): ts.Program {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ["node"],
    // An example is held to `strict`, as a reader's code is, but not to our house rules.
    noImplicitOverride: false,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => modules.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...modules.keys()], options, host);
}

/** A statement that is shown to raise may well be one that the compiler refuses too. */
function isShownToRaise(example: Example, position: number): boolean {
  return claimsOf(example).some(
    ({ statement, shown }) =>
      shown.startsWith("!!") && statement.getStart() <= position && position < statement.end,
  );
}

/** What the compiler says against the examples, which it reads as the modules of one program. */
export function typeErrorsOf(examples: Example[]): string[] {
  const pathOf = (index: number) => `example-${index}.ts`;
  const program = compile(new Map(examples.map((example, i) => [pathOf(i), asModule(example)])));
  return examples.flatMap((example, index) => {
    const source = program.getSourceFile(pathOf(index))!;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter(({ start = 0 }) => !isShownToRaise(example, start))
      .map(({ start = 0, messageText }) => {
        const line = example.line + source.getLineAndCharacterOfPosition(start).line;
        return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      });
  });
}
