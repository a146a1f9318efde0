// The package's index also loads Node's WASI, which a browser lacks.
import * as N from "@ruby/prism/src/nodes.js";

export { N };

/** The name of a class of nodes, such as "CallNode". */
export type NodeType = Extract<keyof typeof N, `${string}Node`>;
export type NodeOf<Type extends NodeType> = InstanceType<(typeof N)[Type]>;

// A minifier renames classes, but not exports.
const TYPES = new Map<unknown, string>(Object.entries(N).map(([name, type]) => [type, name]));

export const typeOf = (node: N.Node) => TYPES.get(node.constructor) as NodeType;

/** A node and all below it, but nothing inside those that `skips` picks. */
export function nodesIn(
  node: N.Node | null,
  skips: (node: N.Node) => boolean = () => false,
): N.Node[] {
  const found = node ? [node] : [];
  for (const parent of found) {
    if (parent === node || !skips(parent))
      for (const child of parent.compactChildNodes()) found.push(child);
  }
  return found;
}

/** The nodes of a tree, by their depth. */
export function levelsOf(root: N.Node): N.Node[][] {
  const levels: N.Node[][] = [];
  for (
    let level = [root];
    level.length > 0;
    level = level.flatMap((node) => node.compactChildNodes())
  )
    levels.push(level);
  return levels;
}

export const argumentsOf = (node: { arguments_: N.ArgumentsNode | null }): N.Node[] =>
  node.arguments_?.arguments_ ?? [];

export const isConstant = (node: N.Node | null, name: string) =>
  node instanceof N.ConstantReadNode && node.name === name;

/** Whether it reads `$~` or a part of it. */
export const readsMatch = (node: N.Node) =>
  node instanceof N.NumberedReferenceReadNode ||
  node instanceof N.BackReferenceReadNode ||
  (node instanceof N.GlobalVariableReadNode && node.name === "$~") ||
  (node instanceof N.CallNode && node.name === "last_match" && isConstant(node.receiver, "Regexp"));
