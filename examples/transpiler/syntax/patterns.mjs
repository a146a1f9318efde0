// `case … in`, `=>` and `in`. A pattern becomes a condition that assigns as it goes.
import { quote } from "../names.mjs";
import { N } from "../tree.mjs";
import { chain } from "./control.mjs";
import { assignTo } from "./variables.mjs";

/** @import { Context, Expressions, Statements } from "../context.mjs" */

/** @param {(string | null | undefined)[]} tests */
const all = (...tests) => tests.filter(Boolean).join(" && ") || "true";

/** @param {N.Node | null} splat `*rest` or `**rest` @param {string} value @param {Context} cx */
function remainder(splat, value, cx) {
  const target =
    splat instanceof N.SplatNode
      ? splat.expression
      : splat instanceof N.AssocSplatNode
        ? splat.value
        : null;
  return target && test(target, value, cx);
}

/** @param {N.ArrayPatternNode | N.FindPatternNode} node @param {string} value @param {Context} cx */
function arrayTest(node, value, cx) {
  const [parts, count] = [cx.temporary(), node.requireds.length];
  if (node instanceof N.FindPatternNode) {
    const at = cx.label("at");
    const middle = all(
      ...node.requireds.map((inner, index) => test(inner, `${parts}[${at} + ${index}]`, cx)),
    );
    const left = remainder(node.left, `${parts}.slice(0, ${at})`, cx);
    const right = remainder(node.right, `${parts}.slice(${at} + ${count})`, cx);
    const search = `findPattern(${parts}, ${count}, (${at}) => ${all(middle, left, right)})`;
    return all(`(${parts} = deconstruct(${value}, ${count}, true))`, search);
  }
  const { requireds, rest, posts } = node;
  return all(
    `(${parts} = deconstruct(${value}, ${count + posts.length}, ${rest !== null}))`,
    ...requireds.map((inner, index) => test(inner, `${parts}[${index}]`, cx)),
    remainder(rest, `${parts}.slice(${count}, ${parts}.length - ${posts.length})`, cx),
    ...posts.map((inner, index) => test(inner, `${parts}.at(${index - posts.length})`, cx)),
  );
}

/** @param {N.HashPatternNode} node @param {string} value @param {Context} cx */
function hashTest({ elements, rest }, value, cx) {
  const pairs = /** @type {N.AssocNode[]} */ (elements);
  const parts = cx.temporary();
  const isExact = rest instanceof N.NoKeywordsParameterNode || (!rest && pairs.length === 0);
  const others = isExact
    ? "none"
    : rest instanceof N.AssocSplatNode && rest.value
      ? "kept"
      : "ignored";
  const keys = pairs.map(({ key }) => cx.expression(key)).join(", ");
  return all(
    `(${parts} = deconstructKeys(${value}, [${keys}], ${quote(others)}))`,
    ...pairs.map((pair, index) => test(pair.value, `${parts}[${index}]`, cx)),
    remainder(rest, `${parts}[${pairs.length}]`, cx),
  );
}

/** @param {N.Node} node @param {string} value @param {Context} cx @returns {string} */
function test(node, value, cx) {
  if (node instanceof N.LocalVariableTargetNode) return `(${assignTo(node, value, cx)}, true)`;
  if (node instanceof N.ImplicitNode) return test(node.value, value, cx);
  if (node instanceof N.ParenthesesNode && node.body) return test(node.body, value, cx);
  if (node instanceof N.StatementsNode) return test(node.body[0], value, cx);
  if (node instanceof N.CapturePatternNode)
    return all(test(node.value, value, cx), test(node.target, value, cx));
  if (node instanceof N.AlternationPatternNode)
    return `(${test(node.left, value, cx)} || ${test(node.right, value, cx)})`;
  if ((node instanceof N.IfNode || node instanceof N.UnlessNode) && node.statements) {
    const not = node instanceof N.UnlessNode ? "!" : "";
    return all(test(node.statements, value, cx), `guard(${not}${cx.test(node.predicate)})`);
  }
  if (
    node instanceof N.ArrayPatternNode ||
    node instanceof N.FindPatternNode ||
    node instanceof N.HashPatternNode
  ) {
    const shape =
      node instanceof N.HashPatternNode ? hashTest(node, value, cx) : arrayTest(node, value, cx);
    return all(node.constant && test(node.constant, value, cx), shape);
  }
  const keeping = cx.keepsMatch ? ", ($found) => ($match = $found)" : "";
  return `matches(${cx.expression(node)}, ${value}${keeping})`;
}

/** @type {Expressions} */
export const expressions = {
  PinnedVariableNode: (node, cx) => cx.expression(node.variable),
  PinnedExpressionNode: (node, cx) => cx.expression(node.expression),
  MatchPredicateNode(node, cx) {
    const value = cx.temporary();
    return `(${value} = ${cx.expression(node.value)}, !!(${test(node.pattern, value, cx)}))`;
  },
  MatchRequiredNode(node, cx) {
    const value = cx.temporary();
    return `(${value} = ${cx.expression(node.value)}, ${test(node.pattern, value, cx)} ? null : noMatch(${value}, true))`;
  },
};

/** @type {Statements} */
export const statements = {
  CaseMatchNode(node, cx, sink) {
    const value = cx.temporary();
    const branches = node.conditions.map((clause) => {
      const { pattern, statements } = /** @type {N.InNode} */ (clause);
      return /** @type {[string, string]} */ ([
        test(pattern, value, cx),
        cx.statement(statements, sink),
      ]);
    });
    const otherwise = node.elseClause
      ? cx.statement(node.elseClause, sink)
      : `noMatch(${value}, ${branches.length === 1});`;
    return `${value} = ${cx.expression(node.predicate)};\n${chain(branches, otherwise)}`;
  },
};
