import { argumentsOf, N, nodesIn, readsMatch } from "./tree";

/** The methods that run a block with another `self`. */
export const REBINDS = /^(?:(?:instance|class|module)_(?:eval|exec)|define(?:_singleton)?_method)$/;

/** What the translation of one node has to know about the whole program. */
export interface Survey {
  /** The names of the methods and constants that it defines. */
  defined: Set<string>;
  /** The names of the methods that it makes Enumerators of. */
  enumerated: Set<string>;
  hasProtected: boolean;
  readsMatch: boolean;
  /** Whether a block may be given another `self` far from where it is written. */
  rebindsAnyBlock: boolean;
}

export function survey(root: N.ProgramNode): Survey {
  const nodes = nodesIn(root);
  const calls = nodes.filter((node) => node instanceof N.CallNode);
  const symbolsIn = (list: N.Node[]) =>
    list.flatMap((node) => (node instanceof N.SymbolNode ? [node.unescaped.value] : []));
  const definitions = [N.DefNode, N.ClassNode, N.ModuleNode, N.ConstantWriteNode];
  const enumerating = calls.filter(({ name }) => name === "to_enum" || name === "enum_for");

  return {
    defined: new Set(
      nodes.flatMap((node) =>
        "name" in node && definitions.some((type) => node instanceof type)
          ? [String(node.name)]
          : [],
      ),
    ),
    enumerated: new Set(["each", ...symbolsIn(enumerating.flatMap(argumentsOf))]),
    hasProtected: calls.some(({ name }) => name === "protected"),
    readsMatch: nodes.some(readsMatch),
    rebindsAnyBlock: calls.some(
      (call) => REBINDS.test(call.name) && !(call.block instanceof N.BlockNode),
    ),
  };
}
