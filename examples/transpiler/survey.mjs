import { argumentsOf, N, nodesIn } from "./tree.mjs";

/** The methods that run a block with another `self`. */
export const REBINDS = /^(?:(?:instance|class|module)_(?:eval|exec)|define(?:_singleton)?_method)$/;

/**
 * What the translation of one node has to know about the whole program.
 * @param {N.ProgramNode} root
 */
export function survey(root) {
  const nodes = nodesIn(root);
  const calls = nodes.filter((node) => node instanceof N.CallNode);
  /** @param {N.Node[]} list */
  const symbolsIn = (list) =>
    list.flatMap((node) => (node instanceof N.SymbolNode ? [node.unescaped.value] : []));
  const definitions = [N.DefNode, N.ClassNode, N.ModuleNode, N.ConstantWriteNode];
  const enumerating = calls.filter(({ name }) => name === "to_enum" || name === "enum_for");

  return {
    /** The names of the methods and constants that it defines. */
    defined: new Set(
      nodes.flatMap((node) =>
        "name" in node && definitions.some((type) => node instanceof type) ? [node.name] : [],
      ),
    ),
    /** The names of the methods that it makes Enumerators of. */
    enumerated: new Set(["each", ...symbolsIn(enumerating.flatMap(argumentsOf))]),
    hasProtected: calls.some(({ name }) => name === "protected"),
    /** Whether a block may be given another `self` far from where it is written. */
    rebindsAnyBlock: calls.some(
      (call) => REBINDS.test(call.name) && !(call.block instanceof N.BlockNode),
    ),
  };
}
