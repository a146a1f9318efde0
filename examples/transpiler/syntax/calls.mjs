// Every call is a `send`, whatever its receiver.

import { mark } from "../layout.mjs";
import { OPERATORS, quote } from "../names.mjs";
import { argumentsOf, isConstant, N, readsMatch } from "../tree.mjs";
import { blockOf, literal } from "./blocks.mjs";
import { generatorFor, inGenerator, yielded } from "./generators.mjs";
import { list } from "./literals.mjs";
import { Parameters } from "./parameters.mjs";
import { assignTo, sequence } from "./variables.mjs";

/** @import { Context, Expressions, Statements } from "../context.mjs" */

// These can be told by name. Whatever else is missing is refused when it is reached.
const OUTSIDE =
  /^(?:binding|eval|exec|fork|gets|load|local_variables|open|refine|require_relative|spawn|system|using)$/;
const CHANGES_STRING =
  /^(?:g?sub|(?:up|down|swap)case|capitalize|[lr]?strip|chomp|chop|squeeze|tr|succ)!$/;

const SETS_MATCH =
  /^(?:[=!]~|===|\[\]|match|g?sub|scan|slice|r?index|r?partition|start_with\?|grep(?:_v)?)$/;

/** The start of a call, which says whether it may reach a private method. @param {N.Node | null} receiver @param {string} name @param {Context} cx */
export function senderFor(receiver, name, cx) {
  if (!receiver || receiver instanceof N.SelfNode) return "sendToSelf(";
  return cx.program.hasProtected && !OPERATORS.has(name) ? "sendFrom(this, " : "send(";
}

/** @param {string} sender @param {string} receiver @param {string} name @param {string} args @param {string} block @param {Context} cx */
export function callCode(sender, receiver, name, args, block, cx) {
  const keeps = cx.keepsMatch && sender !== "sendToSelf(" && SETS_MATCH.test(name);
  const start = keeps ? "sendMatching(($found) => ($match = $found), " : sender;
  const rest = [receiver, quote(name), (args || block) && `[${args}]`, block];
  return `${start}${rest.filter(Boolean).join(", ")})`;
}

/** @param {string} sender @param {string} receiver @param {string} name @param {string} args */
export const assignCode = (sender, receiver, name, args) =>
  `assign(${receiver}, ${quote(name)}, [${args}]${sender === "send(" ? "" : ", this"})`;

/** `left + right`. @param {string} left @param {string} name @param {string} right */
export const operation = (left, name, right) =>
  OPERATORS.has(name)
    ? `${OPERATORS.get(name)}(${left}, ${right})`
    : `send(${left}, ${quote(name)}, [${right}])`;

/** Wraps a call whose block has a `break`. @param {Context} cx @param {N.Node | null} block @param {(cx: Context, blockCx: Context) => string} write */
function breaking(cx, block, write) {
  if (!(block instanceof N.BlockNode)) return write(cx, cx);
  const exit = { label: cx.label("break"), frame: null, sink: String, thrown: false };
  const blockCx = cx.with({ exits: { ...cx.exits, break: exit } });
  const code = write(cx, blockCx);
  return exit.thrown
    ? `breakable((${exit.label}) => ${write(cx.with({ frame: {} }), blockCx)})`
    : code;
}

/** The calls that depend on where they are written. @param {N.CallNode} node @param {Context} cx */
function keywordLike(node, cx) {
  const { name, receiver, block } = node;
  if (readsMatch(node)) {
    return node.arguments_ ? `backReference($match, ${list(argumentsOf(node), cx)})` : "$match";
  }
  if (cx.program.defined.has(name)) return undefined;
  if (CHANGES_STRING.test(name)) cx.refuse(node, `changing a string with String#${name}`);
  if (receiver && !isConstant(receiver, "Kernel")) return undefined;
  if (OUTSIDE.test(name) && !node.isVariableCall()) cx.refuse(node, name);
  if (name === "block_given?") return cx.method ? "$block !== null" : "false";
  if (name === "__method__") return cx.method ? `sym(${quote(cx.method.name)})` : "null";
  if (name === "lambda" && block instanceof N.BlockNode) return literal(block, cx, true);
  return node.isVariableCall() ? `sendName(this, ${quote(name)})` : undefined;
}

/** @param {N.CallNode} node @param {Context} outer  */
function call(node, outer) {
  const { name, receiver } = node;
  const at = mark(node.messageLoc ?? node.location);
  const special = yielded(node, outer) ?? keywordLike(node, outer);
  if (special) return at + special;

  return breaking(outer, node.block, (cx, blockCx) => {
    const plain = receiver ? cx.expression(receiver) : "this";
    const self = cx.watch && plain !== "this" ? `watch(${plain})` : plain;
    const kept = node.isSafeNavigation() && cx.temporary();
    const args = list(argumentsOf(node), cx);
    const sender = senderFor(receiver, name, cx);
    const block = generatorFor(node, blockCx) ?? blockOf(node, blockCx);
    const target = kept || self;
    const isBinary = sender === "send(" && OPERATORS.has(name) && !node.callOperatorLoc;
    let code = callCode(sender, target, name, args, block, cx);
    if (isBinary) code = operation(target, name, args);
    if (node.isAttributeWrite()) code = assignCode(sender, target, name, args);
    return kept ? `(${kept} = ${self}) === null ? null : ${at}${code}` : at + code;
  });
}

/** @param {N.SuperNode | N.ForwardingSuperNode} node @param {Context} outer */
function callSuper(node, outer) {
  const method = outer.method ?? outer.refuse(node, "super outside a def");
  return breaking(outer, node.block, (cx, blockCx) => {
    const args =
      node instanceof N.SuperNode
        ? list(argumentsOf(node), cx)
        : new Parameters(method.parameters).forwarded();
    return `${mark(node.location)}callSuper($method, this, [${args}], ${blockOf(node, blockCx) || "$block"})`;
  });
}

/** @type {Expressions} */
export const expressions = {
  CallNode: call,
  SuperNode: callSuper,
  ForwardingSuperNode: callSuper,
  ForwardingArgumentsNode: () => "...$rest, ...keywords($options)",

  // /(?<year>\d+)/ =~ text
  MatchWriteNode({ call: { receiver, arguments_ }, targets }, cx) {
    const found = cx.keepsMatch ? "$match" : cx.temporary();
    const text = list(argumentsOf({ arguments_ }), cx);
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

/** @type {Statements} */
export const statements = {
  CallNode: (node, cx, sink) => inGenerator(node, cx, sink) ?? sink(call(node, cx)),
};
