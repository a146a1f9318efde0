// `case … in`, `=>` and `in`. A pattern becomes a condition that assigns as it goes.
import { chain, type Branch } from "../code";
import type { Context, Expressions, Statements } from "../context";
import { quote } from "../names";
import { N } from "../tree";
import { assignTo } from "./places";

const all = (...tests: (string | null | undefined)[]) =>
  tests.filter(Boolean).join(" && ") || "true";

/** The test of `*rest` or `**rest`, if it has a name. */
function remainder(splat: N.Node | null, value: string, cx: Context) {
  const target =
    splat instanceof N.SplatNode
      ? splat.expression
      : splat instanceof N.AssocSplatNode
        ? splat.value
        : null;
  return target && test(target, value, cx);
}

function arrayTest(
  node: N.ArrayPatternNode | N.FindPatternNode,
  value: string,
  cx: Context,
  kept?: string,
) {
  const [parts, count] = [cx.temporary(), node.requireds.length];
  const deconstructs = kept
    ? `(${kept} ??= deconstruct(${value}))`
    : `(${parts} = deconstruct(${value}))`;
  const hasLength = (length: number, hasRest: boolean) =>
    `(${parts} = counted(${kept ?? parts}, ${length}, ${hasRest}))`;
  if (node instanceof N.FindPatternNode) {
    const at = cx.label("at");
    const middle = all(
      ...node.requireds.map((inner, index) => test(inner, `${parts}[${at} + ${index}]`, cx)),
    );
    const left = remainder(node.left, `${parts}.slice(0, ${at})`, cx);
    const right = remainder(node.right, `${parts}.slice(${at} + ${count})`, cx);
    const search = `findPattern(${parts}, ${count}, (${at}) => ${all(middle, left, right)})`;
    return all(deconstructs, hasLength(count, true), search);
  }
  const { requireds, rest, posts } = node;
  return all(
    deconstructs,
    hasLength(count + posts.length, rest !== null),
    ...requireds.map((inner, index) => test(inner, `${parts}[${index}]`, cx)),
    remainder(rest, `${parts}.slice(${count}, ${parts}.length - ${posts.length})`, cx),
    ...posts.map((inner, index) => test(inner, `${parts}.at(${index - posts.length})`, cx)),
  );
}

function hashTest({ elements, rest }: N.HashPatternNode, value: string, cx: Context) {
  const pairs = elements as N.AssocNode[];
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

/** Ruby deconstructs the subject of a whole match only once. `kept` is the variable for its parts. */
function test(node: N.Node, value: string, cx: Context, kept?: string): string {
  if (node instanceof N.LocalVariableTargetNode) return `(${assignTo(node, value, cx)}, true)`;
  if (node instanceof N.ImplicitNode) return test(node.value, value, cx);
  if (node instanceof N.ParenthesesNode && node.body) return test(node.body, value, cx, kept);
  if (node instanceof N.StatementsNode) return test(node.body[0], value, cx, kept);
  if (node instanceof N.CapturePatternNode)
    return all(test(node.value, value, cx, kept), test(node.target, value, cx));
  if (node instanceof N.AlternationPatternNode)
    return `(${test(node.left, value, cx, kept)} || ${test(node.right, value, cx, kept)})`;
  if ((node instanceof N.IfNode || node instanceof N.UnlessNode) && node.statements) {
    const not = node instanceof N.UnlessNode ? "!" : "";
    return all(test(node.statements, value, cx, kept), `guard(${not}${cx.test(node.predicate)})`);
  }
  if (
    node instanceof N.ArrayPatternNode ||
    node instanceof N.FindPatternNode ||
    node instanceof N.HashPatternNode
  ) {
    const shape =
      node instanceof N.HashPatternNode
        ? hashTest(node, value, cx)
        : arrayTest(node, value, cx, kept);
    return all(node.constant && test(node.constant, value, cx), shape);
  }
  return `matches(${cx.expression(node)}, ${value})`;
}

/** The variables for what is matched and for its parts, and the code that starts them off. */
function subjectOf(node: N.Node | null, cx: Context) {
  const [value, kept] = [cx.temporary(), cx.temporary()];
  return { value, kept, setup: `${value} = ${cx.expression(node)}, ${kept} = null` };
}

export const expressions: Expressions = {
  PinnedVariableNode: (node, cx) => cx.expression(node.variable),
  PinnedExpressionNode: (node, cx) => cx.expression(node.expression),
  MatchPredicateNode(node, cx) {
    const { value, kept, setup } = subjectOf(node.value, cx);
    return `(${setup}, !!(${test(node.pattern, value, cx, kept)}))`;
  },
  MatchRequiredNode(node, cx) {
    const { value, kept, setup } = subjectOf(node.value, cx);
    return `(${setup}, ${test(node.pattern, value, cx, kept)} ? null : noMatch(${value}, true))`;
  },
};

export const statements: Statements = {
  CaseMatchNode(node, cx, sink) {
    const { value, kept, setup } = subjectOf(node.predicate, cx);
    const branches = node.conditions.map((clause): Branch => {
      const { pattern, statements } = clause as N.InNode;
      return [test(pattern, value, cx, kept), cx.statement(statements, sink)];
    });
    const otherwise = node.elseClause
      ? cx.statement(node.elseClause, sink)
      : `noMatch(${value}, ${branches.length === 1});`;
    return `${setup};\n${chain(branches, otherwise)}`;
  },
};
