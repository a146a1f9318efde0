import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";

/** @typedef {{ types: { default: string }, node: { import: string } }} Files */

/** @type {{ name: string, exports: Record<string, Files> }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** @type {(symbol: ts.Symbol) => boolean} */
function isPublic({ name, declarations }) {
  const declaration = declarations?.[0];
  if (!declaration || /^(?:__@|#|prototype$)/.test(name)) return false;
  const hidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  return !hidden && !declaration.getSourceFile().fileName.includes("typescript/lib");
}

/**
 * An export as `name`, a static member as `Name.member` and an instance's as `Name#member`. A value
 * or a method counts only if it is there at run time too.
 * @param {ts.TypeChecker} checker
 * @param {string} name
 * @param {ts.Symbol} symbol
 * @param {unknown} value
 * @returns {string[]}
 */
function namesOf(checker, name, symbol, value) {
  const isValue = (symbol.flags & ts.SymbolFlags.Value) !== 0 && value !== undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const isType = (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
  const instance = isType ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
  const { prototype } = Object(value);
  const members = (instance?.getProperties() ?? []).filter(isPublic).filter((member) => {
    const isMethod = checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
    const isClass = isValue && (symbol.flags & ts.SymbolFlags.Class) !== 0;
    return !isMethod || !isClass || member.name in prototype;
  });
  const statics = (isValue ? type.getProperties() : []).filter(isPublic);
  return [
    isValue ? name : `type ${name}`,
    ...members.map((member) => `${name}#${member.name}`),
    ...statics.filter((it) => it.name in Object(value)).map((it) => `${name}.${it.name}`),
  ];
}

/** @type {(paths: string[]) => Promise<string[][]>} */
async function namesWhenImporting(paths) {
  const files = paths.map((path) => manifest.exports[path]);
  const modules = await Promise.all(
    files.map(({ node }) => import(pathToFileURL(resolve(node.import)).href)),
  );
  const roots = files.map(({ types }) => types.default);
  const program = ts.createProgram(roots, { strict: true, types: [], lib: ["lib.es2022.d.ts"] });
  const checker = program.getTypeChecker();
  return roots.map((root, i) => {
    const file = /** @type {ts.SourceFile} */ (program.getSourceFile(root));
    const module = /** @type {ts.Symbol} */ (checker.getSymbolAtLocation(file));
    return checker.getExportsOfModule(module).flatMap((it) => {
      const symbol = it.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it;
      return namesOf(checker, it.name, symbol, modules[i][it.name]);
    });
  });
}

/** A line for each entry point of the built package, and for each name that importing it gives. */
export async function publicNames() {
  const [main] = await namesWhenImporting(["."]);
  const lines = [manifest.name, ...main.map((name) => `${manifest.name} ${name}`)];
  for (const path of Object.keys(manifest.exports).filter((it) => /^\.\/[\w-]+$/.test(it))) {
    const [extended, own] = await namesWhenImporting([".", path]);
    const names = [...own, ...extended.filter((name) => !main.includes(name))];
    const entryPoint = manifest.name + path.slice(1);
    lines.push(entryPoint, ...names.map((name) => `${entryPoint} ${name}`));
  }
  return lines;
}
