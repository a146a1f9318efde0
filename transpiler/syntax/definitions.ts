// Methods, classes and modules.
import { RETURN, type Context, type Expressions } from "../context";
import { localName, quote } from "../names";
import { N, nodesIn } from "../tree";
import { noteCallback } from "./generators";
import { Parameters } from "./parameters";
import { parentOf } from "./places";

function bodyOf(node: N.ClassNode | N.ModuleNode | N.SingletonClassNode, outer: Context) {
  const inClass =
    node instanceof N.ClassNode && !/^(?:Class|Module|Object|BasicObject)$/.test(node.name);
  const cx = outer.with({
    definee: "$scope.module",
    inClass,
    inInstance: false,
  });
  return `function ($scope) {\n${cx.homeScope(node, [], (inner) => inner.body(node, RETURN))}\n}`;
}

function placeOf({ constantPath, name }: N.ClassNode | N.ModuleNode, cx: Context) {
  const owner =
    constantPath instanceof N.ConstantPathNode ? parentOf(constantPath, cx) : "$scope.module";
  return `$scope, ${owner}, ${quote(name)}`;
}

/** A function that takes the block first, or null. */
function methodOf(node: N.DefNode, parameters: Parameters, outer: Context) {
  const { names, required, arePositional, block } = parameters;
  const blockName = block && "name" in block && block.name ? localName(block.name) : undefined;
  const cx = outer.with({
    inInstance: outer.inClass && !node.receiver,
    inClass: false,
  });
  const body = cx.homeScope(node, [...names, blockName ?? ""], (scope) =>
    scope.exitable(
      node,
      ["return"],
      RETURN,
      (inner) => parameters.prologue(inner) + inner.body(node, RETURN),
    ),
  );
  const counts = [...new Set([required.length, names.length])].join(", ");
  const head = arePositional
    ? `(${["$block", ...names].join(", ")}) {\narity(arguments.length - 1, ${counts});\n`
    : `($block, ...$args) {\n${parameters.bind(true)}`;
  const name = body.includes("callSuper($method") ? "$method" : "";
  return `function ${name}${head}${blockName ? `let ${blockName} = $block;\n` : ""}${body}\n}`;
}

export const expressions: Expressions = {
  DefNode(node, cx) {
    const enumerates = nodesIn(node).some(
      (inner) => inner instanceof N.CallNode && /^(?:to_enum|enum_for)$/.test(inner.name),
    );
    if (enumerates || cx.program.enumerated.has(node.name)) noteCallback(node, cx);
    const owner = node.receiver ? `singletonOf(${cx.expression(node.receiver)})` : cx.definee;
    const parameters = new Parameters(node.parameters);
    return `def(${owner}, ${quote(node.name)}, ${parameters.arity(true)}, ${methodOf(node, parameters, cx)})`;
  },
  ClassNode: (node, cx) =>
    `openClass(${placeOf(node, cx)}, ${node.superclass ? cx.expression(node.superclass) : "undefined"}, ${bodyOf(node, cx)})`,
  ModuleNode: (node, cx) => `openModule(${placeOf(node, cx)}, ${bodyOf(node, cx)})`,
  SingletonClassNode: (node, cx) =>
    `openSingleton($scope, ${cx.expression(node.expression)}, ${bodyOf(node, cx)})`,
  AliasMethodNode: (node, cx) =>
    `alias(${cx.definee}, ${cx.expression(node.newName)}, ${cx.expression(node.oldName)})`,
};
