// Translates a spec file so that a refusal costs only the example, method or class that it is in.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parse } from "../commands/files";
import { Refusal } from "../refusal";
import { translate } from "../translate";
import { N } from "../tree";
import { reasonOf } from "./examples";

/** Text in place of some bytes of the source. */
type Edit = [start: number, end: number, text: string];

const literal = (text: string) => JSON.stringify(text).replaceAll("#", "\\#");

/** Ruby that reports what is amiss with this code, if it cannot be translated. */
function standIn(code: string): string | undefined {
  try {
    new Function(translate(parse, code).replace(/^import .*|^export default/gm, ""));
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return `refuse(${literal(reasonOf(error))})`;
    return `tell("wrong", ${literal(`its translation fails with ${error}`)})`;
  }
}

/** `magic` is the file's comment on its encoding. */
function editsIn(node: N.Node, magic: string, inModule: boolean): Edit[] {
  const [start, end] = [node.location.startOffset, node.location.endOffset()];
  const replacing = (from: number, head: string): Edit[] => {
    const body = standIn(magic + node.location.slice());
    return body ? [[from, end, `${head} ${body} end`]] : [];
  };
  if (node instanceof N.DefNode)
    return replacing(start, `def ${node.receiver ? "self." : ""}${node.name}(*);`);
  if (node instanceof N.CallNode) {
    const { name, block } = node;
    if (name === "require_relative") return [[start, end, ""]];
    if (/^(?:it|before|after)$/.test(name) && block instanceof N.BlockNode && block.body)
      return replacing(block.location.startOffset, "do");
  }
  const inner = node
    .compactChildNodes()
    .flatMap((child) => editsIn(child, magic, inModule || node instanceof N.ModuleNode));
  if (!inModule || !(node instanceof N.ClassNode || node instanceof N.ConstantWriteNode))
    return inner;
  return [[start, start, `isolate_constant(:${node.name}) { `], ...inner, [end, end, " }"]];
}

function edited(bytes: Buffer): string {
  const magic = /^#.*coding.*\n/.exec(bytes.toString())?.[0] ?? "";
  let [source, at] = ["", 0];
  for (const [start, end, text] of editsIn(parse(bytes).value, magic, false)) {
    source += bytes.toString("utf8", at, start) + text;
    at = end;
  }
  return source + bytes.toString("utf8", at);
}

const translated = new Map<string, string[]>();

/** The modules that run a Ruby file, those that it requires first. */
export function modulesOf(file: string): string[] {
  let modules = translated.get(file);
  if (modules) return modules;
  const bytes = readFileSync(file);
  const required = [...bytes.toString().matchAll(/^require_relative ['"](.*)['"]/gm)]
    .filter(([, name]) => !name.endsWith("spec_helper"))
    .flatMap(([, name]) => modulesOf(resolve(file, "..", `${name}.rb`)));
  modules = [...new Set(required), translate(parse, edited(bytes), { file })];
  translated.set(file, modules);
  return modules;
}
