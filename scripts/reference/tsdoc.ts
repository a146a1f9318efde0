import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** One TSDoc comment. */
export interface Doc {
  /** The comment's node, which is the same for all who share it. */
  node: ts.JSDoc;
  /** The name of what it is written on, unless that is a constructor. */
  member?: string;
  summary: string;
  throws: string[];
  examples: string[];
  /** The name after "another name for" or "See". */
  see?: string;
}

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as { exports: object };

/** The subpath of each entry point: `.`, `./async` and so on. */
export const ENTRY_POINTS = Object.keys(manifest.exports).filter((path) => !path.endsWith(".json"));

const fileOf = (entryPoint: string) =>
  join(entryPoint === "." ? "lib" : "lib/addons", entryPoint, "index.ts");

// Names and comments need none of the standard library's types, which take long to read.
const program = ts.createProgram(ENTRY_POINTS.map(fileOf), {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es5.d.ts"],
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportedFrom(entryPoint: string): ts.Symbol[] {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entryPoint))!)!;
  return checker.getExportsOfModule(module);
}

export function exportsOf(entryPoint: string): Map<string, ts.Symbol> {
  return new Map(exportedFrom(entryPoint).map((it) => [it.name, resolved(it)]));
}

/** Whether an export is not there at run time, even if it is a class. */
export function isTypeOnly(entryPoint: string, name: string): boolean {
  const symbol = exportedFrom(entryPoint).find((it) => it.name === name)!;
  const isValue = (resolved(symbol).flags & ts.SymbolFlags.Value) !== 0;
  return !isValue || symbol.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration);
}

function plainText(comment: ts.JSDoc["comment"]): string {
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(
    /\{@link (?:\w+\.prototype\.)?([\w.]+) ?\}/g,
    "`$1`",
  );
}

/** A tag's text as written: the compiler's own reading of it loses the indentation. */
function codeOf(tag: ts.JSDocTag): string {
  const text = tag.getText().replace(/^@example/, "");
  return text
    .replace(/^ *\*(?: |$)/gm, "")
    .replace(/^ *```\w*$/gm, "")
    .trim();
}

function readDoc(node: ts.JSDoc): Doc {
  const tags = (name: string) => node.tags?.filter(({ tagName }) => tagName.text === name) ?? [];
  const summary = plainText(node.comment);
  return {
    node,
    member: (node.parent as ts.NamedDeclaration).name?.getText(),
    summary,
    throws: tags("throws").map((tag) => plainText(tag.comment)),
    examples: tags("example").map(codeOf),
    see: /(?:[Aa]nother name for|See) `(\w+)`/.exec(summary)?.[1],
  };
}

function docsOf(declarations: readonly (ts.Declaration | undefined)[] = []): Doc[] {
  return declarations
    .flatMap((declaration) => (declaration ? ts.getJSDocCommentsAndTags(declaration) : []))
    .filter(ts.isJSDoc)
    .map(readDoc)
    .filter(({ summary }) => summary !== "");
}

/** The comments on a symbol's declarations: a function has one for each overload at most. */
export const docsOfSymbol = (symbol?: ts.Symbol) => docsOf(symbol?.declarations);

/** The comments in one class, which is named as in a program: `Enumerator.Lazy`. */
export class ClassDocs {
  readonly #instance: ts.Type;
  readonly #static: ts.Type;

  constructor(path: string) {
    const [outer, inner] = path.split(".");
    const symbol = exportsOf(".").get(outer)!;
    const type = checker.getTypeOfSymbol(symbol);
    this.#static = inner ? checker.getTypeOfSymbol(type.getProperty(inner)!) : type;
    this.#instance = inner
      ? checker.getTypeOfSymbol(this.#static.getProperty("prototype")!)
      : checker.getDeclaredTypeOfSymbol(symbol);
  }

  method(name: string): Doc[] {
    return docsOfSymbol(this.#instance.getProperty(name));
  }

  /** The names of an instance's methods and fields, or else of the class's own. */
  names(side: "instance" | "static"): string[] {
    const type = side === "instance" ? this.#instance : this.#static;
    return type.getProperties().map(({ name }) => name);
  }

  staticMethod(name: string): Doc[] {
    return docsOfSymbol(this.#static.getProperty(name));
  }

  constructors(): Doc[] {
    return docsOf(this.#static.getConstructSignatures().map(({ declaration }) => declaration));
  }
}
