// Every call is a `send`, whatever its receiver.
import { sequence } from "../code";
import type { Context, Expressions, Statements } from "../context";
import { mark } from "../layout";
import { OPERATORS, quote } from "../names";
import type { Parts } from "../observer";
import { argumentsOf, isConstant, N } from "../tree";
import { blockOf, literal } from "./blocks";
import { generatorFor, inGenerator, yielded } from "./generators";
import { Parameters } from "./parameters";
import { assignTo } from "./places";
import { assignCode, callCode, operation, senderFor } from "./sending";

// These can be told by name. Whatever else is missing is refused when it is reached.
const OUTSIDE =
  /^(?:binding|eval|exec|fork|gets|load|local_variables|open|refine|require_relative|spawn|system|using)$/;
const CHANGES_STRING =
  /^(?:g?sub|(?:up|down|swap)case|capitalize|[lr]?strip|chomp|chop|squeeze|tr|succ)!$/;

/** Wraps a call whose block has a `break`. */
function breaking(
  cx: Context,
  block: N.Node | null,
  write: (cx: Context, blockCx: Context) => string,
) {
  if (!(block instanceof N.BlockNode)) return write(cx, cx);
  const exit = { label: cx.label("break"), frame: null, sink: String, thrown: false };
  const blockCx = cx.with({ exits: { ...cx.exits, break: exit } });
  const plain = cx.attempt(block, "break", () => {
    const code = write(cx, blockCx);
    return exit.thrown ? undefined : code;
  });
  return plain ?? `breakable((${exit.label}) => ${write(cx.with({ frame: {} }), blockCx)})`;
}

/** Whether nothing else can refer to its value, so that nobody could see it change. */
function isUnshared(node: N.Node | null): boolean {
  if (node instanceof N.StringNode) return !node.isFrozen();
  if (!(node instanceof N.CallNode))
    return node instanceof N.NilNode || node instanceof N.ArrayNode;
  if (node.name === "new") return isConstant(node.receiver, "String");
  return /^(?:\+@|dup|b)$/.test(node.name) && node.receiver instanceof N.StringNode;
}

/** `pack(buffer: text)` appends to the text. */
function packsOntoShared(node: N.CallNode) {
  const last = argumentsOf(node).at(-1);
  if (node.name !== "pack" || !(last instanceof N.KeywordHashNode)) return false;
  return !last.elements.every((pair) => pair instanceof N.AssocNode && isUnshared(pair.value));
}

/** The calls that depend on where they are written. */
function keywordLike(node: N.CallNode, cx: Context) {
  const { name, receiver, block } = node;
  if (cx.program.defined.has(name)) return undefined;
  if (CHANGES_STRING.test(name)) cx.refuse(node, `changing a string with String#${name}`);
  if (packsOntoShared(node)) cx.refuse(node, "changing a string with pack's buffer");
  if (receiver && !isConstant(receiver, "Kernel")) return undefined;
  if (OUTSIDE.test(name) && !node.isVariableCall()) cx.refuse(node, name);
  if (name === "block_given?") return cx.method ? "$block !== null" : "false";
  if (name === "__method__") return cx.method ? `sym(${quote(cx.method.name)})` : "null";
  if (name === "lambda" && block instanceof N.BlockNode) return literal(block, cx, true);
  return node.isVariableCall() ? `sendName(this, ${quote(name)})` : undefined;
}

/** Whether it is `a + b`, as against `a.+(*b)`. */
const isBinary = (node: N.CallNode) => OPERATORS.has(node.name) && !node.callOperatorLoc;

function sendCode(node: N.CallNode, { receiver, args, block }: Parts, cx: Context) {
  const { name } = node;
  const sender = senderFor(node.receiver, name, cx);
  if (node.isAttributeWrite()) return assignCode(sender, receiver, name, args);
  return sender === "send(" && isBinary(node)
    ? operation(receiver, name, args)
    : callCode(sender, receiver, name, args, block);
}

function call(node: N.CallNode, outer: Context) {
  const at = mark(node.messageLoc ?? node.location);
  const special = yielded(node, outer) ?? keywordLike(node, outer);
  if (special) return at + special;

  return breaking(outer, node.block, (cx, blockCx) => {
    const self = node.receiver ? cx.expression(node.receiver) : "this";
    const kept = node.isSafeNavigation() && cx.temporary();
    const parts = {
      receiver: kept || self,
      args: cx.list(argumentsOf(node)),
      block: generatorFor(node, blockCx) ?? blockOf(node, blockCx),
    };
    const code = cx.observer.call(node, parts, (given) => at + sendCode(node, given, cx), cx);
    return kept ? `(${kept} = ${self}) === null ? null : ${code}` : code;
  });
}

function callSuper(node: N.SuperNode | N.ForwardingSuperNode, outer: Context) {
  const method = outer.method ?? outer.refuse(node, "super outside a def");
  return breaking(outer, node.block, (cx, blockCx) => {
    const args =
      node instanceof N.SuperNode
        ? cx.list(argumentsOf(node))
        : new Parameters(method.parameters).forwarded();
    return `${mark(node.location)}callSuper($method, this, [${args}], ${blockOf(node, blockCx) || "$block"})`;
  });
}

export const expressions: Expressions = {
  CallNode: call,
  SuperNode: callSuper,
  ForwardingSuperNode: callSuper,
  ForwardingArgumentsNode: () => "...$rest, ...keywords($options)",

  // /(?<year>\d+)/ =~ text
  MatchWriteNode({ call: { receiver, arguments_ }, targets }, cx) {
    const found = cx.temporary();
    const text = cx.list(argumentsOf({ arguments_ }));
    const captures = targets.map((target) =>
      assignTo(
        target,
        `${found} && send(${found}, "[]", [${quote("name" in target ? String(target.name) : "")}])`,
        cx,
      ),
    );
    const matching = `${found} = send(${cx.expression(receiver)}, "match", [${text}])`;
    return sequence(matching, ...captures, `${found} && send(${found}, "begin", [0])`);
  },
};

export const statements: Statements = {
  CallNode: (node, cx, sink) => inGenerator(node, cx, sink) ?? sink(call(node, cx)),
};
