// Methods, classes and modules.
import { RETURN } from "../context.mjs";
import { localName, quote } from "../names.mjs";
import { N, nodesIn } from "../tree.mjs";
import { noteCallback } from "./generators.mjs";
import { Parameters } from "./parameters.mjs";
import { parentOf } from "./variables.mjs";

/** @import { Context, Expressions } from "../context.mjs" */

/** @param {N.ClassNode | N.ModuleNode | N.SingletonClassNode} node @param {Context} outer */
function bodyOf(node, outer) {
  const inClass =
    node instanceof N.ClassNode && !/^(?:Class|Module|Object|BasicObject)$/.test(node.name);
  const cx = outer.with({
    definee: "$scope.module",
    method: undefined,
    inClass,
    inInstance: false,
    watch: false,
  });
  return `function ($scope) {\n${cx.methodScope(node, [], (inner) => inner.statement(node.body, RETURN))}\n}`;
}

/** @param {N.ClassNode | N.ModuleNode} node @param {Context} cx */
function placeOf({ constantPath, name }, cx) {
  const owner =
    constantPath instanceof N.ConstantPathNode ? parentOf(constantPath, cx) : "$scope.module";
  return `$scope, ${owner}, ${quote(name)}`;
}

/** A function that takes the block first, or null. @param {N.DefNode} node @param {Parameters} parameters @param {Context} outer */
function methodOf(node, parameters, outer) {
  const { names, required, arePositional, block } = parameters;
  const blockName = block && "name" in block && block.name ? localName(block.name) : undefined;
  const cx = outer.with({
    method: node,
    inInstance: outer.inClass && !node.receiver,
    inClass: false,
    watch: false,
  });
  const body = cx.methodScope(node, [...names, blockName ?? ""], (scope) =>
    scope.exitable(
      "return",
      RETURN,
      (inner) => parameters.prologue(inner) + inner.statement(node.body, RETURN),
    ),
  );
  const counts = [...new Set([required.length, names.length])].join(", ");
  const head = arePositional
    ? `(${["$block", ...names].join(", ")}) {\narity(arguments.length - 1, ${counts});\n`
    : `($block, ...$args) {\n${parameters.bind(true)}`;
  const name = body.includes("callSuper($method") ? "$method" : "";
  return `function ${name}${head}${blockName ? `let ${blockName} = $block;\n` : ""}${body}\n}`;
}

/** @type {Expressions} */
export const expressions = {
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
