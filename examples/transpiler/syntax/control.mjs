// Sequences, conditionals, loops and jumps.
import { DISCARD, RETURN } from "../context.mjs";
import { argumentsOf, N } from "../tree.mjs";
import { callCode } from "./calls.mjs";
import { list } from "./literals.mjs";
import { assignTo, sequence } from "./variables.mjs";

/** @import { Context, Expressions, Sink, Statements } from "../context.mjs" */

/** `if … else if … else`. @param {[test: string, body: string][]} branches @param {string} otherwise */
export function chain(branches, otherwise) {
  const tested = branches.map(([test, body]) => `if (${test}) {\n${body}\n}`).join(" else ");
  return otherwise ? `${tested} else {\n${otherwise}\n}` : tested;
}

/** @param {N.WhileNode | N.UntilNode} node @param {Context} outer @param {Sink} result */
function loop(node, outer, result) {
  return outer.exitable("break", result, (cx, sink) => {
    const test = `${node instanceof N.UntilNode ? "!" : ""}${cx.test(node.predicate)}`;
    const body = cx.exitable("next", DISCARD, (inner, end) =>
      inner.statement(node.statements, end),
    );
    const code = node.isBeginModifier()
      ? `do {\n${body}\n} while (${test});`
      : `while (${test}) {\n${body}\n}`;
    return `${code}\n${sink("null")}`;
  });
}

/** @param {"return" | "break" | "next"} keyword */
const jump =
  (keyword) =>
  (/** @type {N.ReturnNode | N.BreakNode | N.NextNode} */ node, /** @type {Context} */ cx) => {
    const exit = cx.exits[keyword] ?? cx.refuse(node, `${keyword} in this place`);
    const given = argumentsOf(node);
    const isList = given.length > 1 || given[0] instanceof N.SplatNode;
    const lone =
      given[0] instanceof N.KeywordHashNode ? `hashOf([${list(given[0].elements, cx)}])` : null;
    const value = isList ? `[${list(given, cx)}]` : (lone ?? cx.expression(given[0] ?? null));
    if (exit.frame !== cx.frame) {
      exit.thrown = true;
      return `${exit.label}(${value});`;
    }
    if (exit.sink === RETURN) return RETURN(value);
    exit.jumped = true;
    return `${exit.sink(value)}\nbreak ${exit.label};`;
  };

/** `a && b` or `a || b`, whose right side is often a jump. @param {N.AndNode | N.OrNode} node @param {Context} cx @param {Sink} sink */
function logic(node, cx, sink) {
  const jumps = [N.ReturnNode, N.BreakNode, N.NextNode].some((type) => node.right instanceof type);
  if (sink !== DISCARD && !jumps) return sink(cx.expression(node));
  const not = node instanceof N.OrNode ? "!" : "";
  if (sink === DISCARD)
    return chain([[not + cx.test(node.left), cx.statement(node.right, sink)]], "");
  const left = cx.temporary();
  const test = `${not}truthy(${left} = ${cx.expression(node.left)})`;
  return chain([[test, cx.statement(node.right, sink)]], sink(left));
}

/** @param {N.Node} pattern @param {string | null} subject @param {Context} cx */
function whenTest(pattern, subject, cx) {
  if (pattern instanceof N.SplatNode) {
    const test = subject ? `send($pattern, "===", [${subject}])` : "$pattern";
    return `[${cx.expression(pattern)}].some(($pattern) => truthy(${test}))`;
  }
  if (!subject) return cx.test(pattern);
  return `truthy(${callCode("send(", cx.expression(pattern), "===", subject, "", cx)})`;
}

/** @type {Expressions} */
export const expressions = {
  StatementsNode: (node, cx) => sequence(...node.body.map((step) => cx.expression(step))),
  ParenthesesNode: (node, cx) => cx.expression(node.body),
  ElseNode: (node, cx) => cx.expression(node.statements),
  IfNode: (node, cx) =>
    `${cx.test(node.predicate)} ? ${cx.expression(node.statements)} : ${cx.expression(node.subsequent)}`,
  UnlessNode: (node, cx) =>
    `!${cx.test(node.predicate)} ? ${cx.expression(node.statements)} : ${cx.expression(node.elseClause)}`,
  AndNode(node, cx) {
    const left = cx.temporary();
    return `truthy(${left} = ${cx.expression(node.left)}) ? ${cx.expression(node.right)} : ${left}`;
  },
  OrNode(node, cx) {
    const left = cx.temporary();
    return `truthy(${left} = ${cx.expression(node.left)}) ? ${left} : ${cx.expression(node.right)}`;
  },
};

/** @type {Statements} */
export const statements = {
  StatementsNode: ({ body }, cx, sink) =>
    body.length === 0
      ? sink("null")
      : body
          .map((step, at) => cx.statement(step, at === body.length - 1 ? sink : DISCARD))
          .join("\n"),
  ParenthesesNode: (node, cx, sink) => cx.statement(node.body, sink),
  ElseNode: (node, cx, sink) => cx.statement(node.statements, sink),
  AndNode: logic,
  OrNode: logic,

  IfNode(node, cx, sink) {
    /** @type {[string, string][]} */
    const branches = [];
    /** @type {N.Node | null} */
    let clause = node;
    for (; clause instanceof N.IfNode; clause = clause.subsequent) {
      branches.push([cx.test(clause.predicate), cx.statement(clause.statements, sink)]);
    }
    return chain(branches, cx.statement(clause, sink));
  },

  UnlessNode: (node, cx, sink) =>
    chain(
      [[`!${cx.test(node.predicate)}`, cx.statement(node.statements, sink)]],
      cx.statement(node.elseClause, sink),
    ),

  CaseNode(node, cx, sink) {
    const subject = node.predicate && cx.temporary();
    const setup = subject ? `${subject} = ${cx.expression(node.predicate)};\n` : "";
    const branches = node.conditions.map((clause) => {
      const { conditions, statements } = /** @type {N.WhenNode} */ (clause);
      const test = conditions.map((pattern) => whenTest(pattern, subject, cx)).join(" || ");
      return /** @type {[string, string]} */ ([test, cx.statement(statements, sink)]);
    });
    return setup + chain(branches, cx.statement(node.elseClause, sink));
  },

  WhileNode: loop,
  UntilNode: loop,

  // It is `each`, with a block that has no variables of its own.
  ForNode: (node, outer, result) =>
    outer.exitable("break", result, (cx, sink) => {
      const body = cx
        .with({ frame: {} })
        .exitable("next", RETURN, (inner) => inner.statement(node.statements, RETURN));
      const item =
        node.index instanceof N.MultiTargetNode
          ? "$args.length > 1 ? $args : $args[0]"
          : "$args[0] ?? null";
      const block = `(...$args) => {\n${assignTo(node.index, item, cx)};\n${body}\n}`;
      return sink(`send(${cx.expression(node.collection)}, "each", [], ${block})`);
    }),

  ReturnNode: jump("return"),
  BreakNode: jump("break"),
  NextNode: jump("next"),
};
