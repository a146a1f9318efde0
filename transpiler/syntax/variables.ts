// Reading variables and constants, and `defined?`.
import type { Context, Expressions } from "../context";
import { quote } from "../names";
import { N } from "../tree";
import { parentOf, placeOf } from "./places";

const reading = (node: N.Node, cx: Context) => placeOf(node, cx).read;

/** What `defined?` answers. */
function definedness(node: N.Node, cx: Context) {
  const when = (condition: string | undefined, answer: string) =>
    `${condition} ? "${answer}" : null`;
  if (node instanceof N.LocalVariableReadNode) return `"local-variable"`;
  if (node instanceof N.YieldNode) return when(cx.method ? "$block" : "false", "yield");
  if (node instanceof N.InstanceVariableReadNode) {
    return when(
      `send(this, "instance_variable_defined?", [${quote(node.name)}])`,
      "instance-variable",
    );
  }
  if (node instanceof N.ClassVariableReadNode)
    return when(placeOf(node, cx).exists, "class variable");
  if (node instanceof N.ConstantReadNode || node instanceof N.ConstantPathNode) {
    return when(`defined(() => ${cx.expression(node)})`, "constant");
  }
  if (node instanceof N.CallNode && !node.arguments_ && !node.block) {
    const receiver = node.receiver ? cx.expression(node.receiver) : "this";
    const answers = `send(${receiver}, "respond_to?", [${quote(node.name)}, ${!node.receiver}])`;
    return when(`defined(() => ${answers}, true)`, "method");
  }
  return cx.refuse(node, "defined? of this expression");
}

export const expressions: Expressions = {
  LocalVariableReadNode: reading,
  InstanceVariableReadNode: reading,
  ClassVariableReadNode: reading,
  GlobalVariableReadNode: reading,
  ConstantReadNode: reading,
  ConstantPathNode: (node, cx) => `constantIn(${parentOf(node, cx)}, ${quote(String(node.name))})`,
  ItLocalVariableReadNode: () => "$it",
  NumberedReferenceReadNode: (node) => `backReference(${node.number})`,
  BackReferenceReadNode: (node) => `backReference(${quote(node.name)})`,
  DefinedNode: (node, cx) => definedness(node.value, cx),
  ShareableConstantNode: (node, cx) => cx.expression(node.write),
};
