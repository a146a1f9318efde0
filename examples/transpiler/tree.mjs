// The package's index also loads Node's WASI, which a browser lacks.
import * as N from "@ruby/prism/src/nodes.js";

export { N };

// A minifier renames classes, but not exports.
const TYPES = new Map(
  Object.entries(N).map(([name, type]) => [/** @type {unknown} */ (type), name]),
);

/** @param {N.Node} node */
export const typeOf = (node) => String(TYPES.get(node.constructor));

/**
 * A node and all below it, but nothing inside those that `skips` picks.
 * @param {N.Node | null} node @param {(node: N.Node) => boolean} [skips] @returns {N.Node[]}
 */
export function nodesIn(node, skips = () => false) {
  const found = node ? [node] : [];
  for (const parent of found) {
    if (parent === node || !skips(parent)) found.push(...parent.compactChildNodes());
  }
  return found;
}

/** @param {{ arguments_: N.ArgumentsNode | null }} node @returns {N.Node[]} */
export const argumentsOf = (node) => node.arguments_?.arguments_ ?? [];

/** @param {N.Node | null} node @param {string} name */
export const isConstant = (node, name) => node instanceof N.ConstantReadNode && node.name === name;

/** Whether it reads `$~` or a part of it. @param {N.Node} node */
export const readsMatch = (node) =>
  node instanceof N.NumberedReferenceReadNode ||
  node instanceof N.BackReferenceReadNode ||
  (node instanceof N.GlobalVariableReadNode && node.name === "$~") ||
  (node instanceof N.CallNode && node.name === "last_match" && isConstant(node.receiver, "Regexp"));
