// Blocks, lambdas and `yield`.
import { RETURN } from "../context.mjs";
import { mark } from "../layout.mjs";
import { quote } from "../names.mjs";
import { REBINDS } from "../survey.mjs";
import { argumentsOf, N } from "../tree.mjs";
import { list } from "./literals.mjs";
import { Parameters } from "./parameters.mjs";

/** @import { Context, Expressions } from "../context.mjs" */

const CLASS_MAKER = /^(?:Class|Module|Struct|Data)$/;

/** `(a) => x` where the body is nothing but `return x`. @param {string[]} names @param {string} body */
function arrow(names, body) {
  const [, marks, value] = /^((?:\0\d+\0)*)return (.*);$/.exec(body) ?? [];
  return `(${names.join(", ")}) => ${value ? marks + value : `{\n${body}\n}`}`;
}

/**
 * The library spreads an array over a function with several parameters, as Ruby does over a block.
 * So most blocks are plain arrows, and only those with other kinds of parameter call `bind`.
 * @param {N.BlockNode | N.LambdaNode} node @param {Context} outer @param {boolean} isLambda
 */
function closure(node, outer, isLambda) {
  const parameters = new Parameters(node.parameters);
  if (parameters.block) outer.refuse(parameters.block, "a block parameter of a block");
  const { names, areRequired, hasComma } = parameters;
  const body = outer
    .with({ frame: {} })
    .scope(node, names, (cx) =>
      cx.exitable(
        isLambda ? ["return", "break", "next"] : "next",
        RETURN,
        (inner) => parameters.prologue(inner) + inner.statement(node.body, RETURN),
      ),
    );
  const plain = areRequired && arrow(hasComma && !isLambda ? [...names, "$more"] : names, body);
  if (plain) return isLambda ? `lambda(${plain})` : plain;
  const general = arrow(["...$args"], parameters.bind(isLambda) + body);
  return `${isLambda ? "lambda" : "variadic"}(${general}, ${parameters.arity(isLambda)})`;
}

/**
 * An arrow keeps its `this`, so a block that may get another `self` comes with a way to make it anew.
 * @param {N.BlockNode | N.LambdaNode} node @param {Context} cx @param {boolean} isLambda
 */
function rebindable(node, cx, isLambda) {
  const code = closure(node, cx.with({ inInstance: false }), isLambda);
  return `withSelf(this, function () {\nreturn ${code};\n})`;
}

/** @param {N.BlockNode | N.LambdaNode} node @param {Context} cx @param {boolean} isLambda */
export const literal = (node, cx, isLambda) =>
  (cx.program.rebindsAnyBlock ? rebindable : closure)(node, cx, isLambda);

/** The block of a call or of `super`, or "". @param {N.CallNode | N.SuperNode | N.ForwardingSuperNode} call @param {Context} cx */
export function blockOf(call, cx) {
  const { block } = call;
  if (block instanceof N.BlockArgumentNode) {
    const given = block.expression;
    if (given instanceof N.SymbolNode) return `proc(${quote(given.unescaped.value)})`;
    if (!given) return "$block";
    const interferes =
      "arguments_" in call &&
      call.arguments_?.isContainsKeywords() &&
      !(given instanceof N.LocalVariableReadNode);
    return `toProc(${interferes ? `aside(() => ${cx.with({ frame: {} }).expression(given)})` : cx.expression(given)})`;
  }
  if (!(block instanceof N.BlockNode)) {
    const forwards = "arguments_" in call && call.arguments_?.isContainsForwarding();
    return forwards ? "$block" : "";
  }
  if (!(call instanceof N.CallNode)) return literal(block, cx, false);

  const { name, receiver } = call;
  const makesClass = receiver instanceof N.ConstantReadNode && CLASS_MAKER.test(receiver.name);
  if (!makesClass && !REBINDS.test(name)) return literal(block, cx, false);
  const definee = name.startsWith("instance_") ? "singletonOf(this)" : "this";
  const isMethod = name.startsWith("define_");
  const inner = isMethod
    ? cx
    : cx.with({ definee, inClass: makesClass && receiver.name !== "Module" });
  return rebindable(block, inner, isMethod);
}

/** @type {Expressions} */
export const expressions = {
  LambdaNode: (node, cx) => literal(node, cx, true),
  YieldNode: (node, cx) =>
    `${mark(node.location)}yieldTo($block, [${list(argumentsOf(node), cx)}])`,
};
