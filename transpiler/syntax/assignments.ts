// Every form of assignment.
import { sequence } from "../code";
import { DISCARD, type Context, type Expressions, type Sink, type Statements } from "../context";
import { N, nodesIn, typeOf } from "../tree";
import { assignTo, placeOf } from "./places";
import { operation } from "./sending";

/** `=`, `||=`, `&&=` or `+=` and its like. */
function assignment(node: N.Node & { value: N.Node }, cx: Context) {
  const { setup = [], read, exists, skipped, write } = placeOf(node, cx);
  const value = cx.expression(node.value);
  const logic = /(And|Or)WriteNode$/.exec(typeOf(node))?.[1];
  let code;
  if ("binaryOperator" in node) {
    code = write(operation(read, node.binaryOperator, value));
  } else if (logic) {
    const old = cx.temporary();
    const isSet = `truthy(${old} = ${read})`;
    code =
      logic === "And"
        ? `${isSet} ? ${write(value)} : ${old}`
        : `${exists ? `${exists} && ` : ""}${isSet} ? ${old} : ${write(value)}`;
  } else code = write(value);
  return sequence(...setup, skipped ? `${skipped} ? null : ${code}` : code);
}

const WRITES = /^(?:\w+Variable|Constant|ConstantPath|Call|Index)(?:And|Or|Operator)?WriteNode$/;

export const expressions: Expressions = {
  ...Object.fromEntries(
    Object.keys(N).flatMap((type) => (WRITES.test(type) ? [[type, assignment]] : [])),
  ),

  MultiWriteNode(node, cx) {
    const value = cx.temporary();
    return sequence(assignTo(node, `${value} = ${cx.expression(node.value)}`, cx), value);
  },
};

/** A `case` or a `begin` assigns in each of its branches, where it would need a function otherwise. */
function assignInBranches(
  node: N.LocalVariableWriteNode | N.InstanceVariableWriteNode,
  cx: Context,
  sink: Sink,
) {
  const hasBranches = /^(?:If|Unless|Case|CaseMatch|Begin|While|Until|Or|And)Node$/.test(
    typeOf(node.value),
  );
  const ensures = nodesIn(node).some((inner) => inner instanceof N.EnsureNode);
  if (!hasBranches || ensures) return sink(assignment(node, cx));
  const { read, write } = placeOf(node, cx);
  const code = cx.statement(node.value, (value) => `${write(value)};`);
  return sink === DISCARD ? code : `${code}\n${sink(read)}`;
}

export const statements: Statements = {
  LocalVariableWriteNode: assignInBranches,
  InstanceVariableWriteNode: assignInBranches,
  MultiWriteNode: (node, cx, sink) =>
    sink(sink === DISCARD ? assignTo(node, cx.expression(node.value), cx) : cx.expression(node)),
};
