// Blocks, lambdas and `yield`.
import { arrow } from "../code";
import { RETURN, type Context, type Expressions } from "../context";
import { mark } from "../layout";
import { quote } from "../names";
import { REBINDS } from "../survey";
import { argumentsOf, N } from "../tree";
import { Parameters } from "./parameters";

const CLASS_MAKER = /^(?:Class|Module|Struct|Data)$/;

/**
 * The library spreads an array over a function with several parameters, as Ruby does over a block.
 * So most blocks are plain arrows, and only those with other kinds of parameter call `bind`.
 */
function closure(node: N.BlockNode | N.LambdaNode, outer: Context, isLambda: boolean) {
  const parameters = new Parameters(node.parameters);
  if (parameters.block) outer.refuse(parameters.block, "a block parameter of a block");
  const { names, areRequired, hasComma } = parameters;
  const body = outer
    .with({ frame: {} })
    .scope(node, names, (cx) =>
      cx.exitable(
        node,
        isLambda ? ["return", "break", "next"] : ["next"],
        RETURN,
        (inner) => parameters.prologue(inner) + inner.body(node, RETURN),
      ),
    );
  const plain =
    areRequired && arrow(hasComma && !isLambda ? [...names, "$more"] : names, outer.matching(body));
  if (plain) return isLambda ? `lambda(${plain})` : plain;
  const general = arrow(["...$args"], parameters.bind(isLambda) + outer.matching(body));
  return `${isLambda ? "lambda" : "variadic"}(${general}, ${parameters.arity(isLambda)})`;
}

/** An arrow keeps its `this`, so a block that may get another `self` comes with a way to make it anew. */
function rebindable(node: N.BlockNode | N.LambdaNode, cx: Context, isLambda: boolean) {
  const code = closure(node, cx.with({ inInstance: false }), isLambda);
  return `withSelf(this, function () {\nreturn ${code};\n})`;
}

export const literal = (node: N.BlockNode | N.LambdaNode, cx: Context, isLambda: boolean) =>
  (cx.program.rebindsAnyBlock ? rebindable : closure)(node, cx, isLambda);

/** The block of a call or of `super`, or "". */
export function blockOf(call: N.CallNode | N.SuperNode | N.ForwardingSuperNode, cx: Context) {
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

export const expressions: Expressions = {
  LambdaNode: (node, cx) => literal(node, cx, true),
  YieldNode: (node, cx) => `${mark(node.location)}yieldTo($block, [${cx.list(argumentsOf(node))}])`,
};
