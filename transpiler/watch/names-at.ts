import { N, nodesIn } from "../tree";

/** The local variables that a line can see. */
export function localsAt(root: N.ProgramNode, line: number): string[] {
  const around = nodesIn(root).filter(
    (node) => node.location.startLine() <= line && line <= node.location.endLine(),
  );
  return around.reduce<string[]>((names, node) => {
    const isBlock = node instanceof N.BlockNode || node instanceof N.LambdaNode;
    if (isBlock) return [...names, ...node.locals];
    return "locals" in node && !(node instanceof N.BlockParametersNode) ? node.locals : names;
  }, []);
}

/** Whether a line calls this method with no receiver, so that it may be private or a variable. */
export function isBareAt(root: N.ProgramNode, line: number, name: string): boolean {
  return nodesIn(root).some(
    (node) =>
      node instanceof N.CallNode &&
      node.name === name &&
      node.receiver === null &&
      node.location.startLine() === line,
  );
}
