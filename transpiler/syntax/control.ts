// Sequences, conditionals, loops and jumps.
import { chain, sequence, type Branch } from "../code";
import {
  DISCARD,
  RETURN,
  type Context,
  type Expressions,
  type Jump,
  type Sink,
  type Statements,
} from "../context";
import type { Parts } from "../observer";
import { argumentsOf, N } from "../tree";
import { assignTo } from "./places";
import { callCode } from "./sending";

const sendEach = ({ receiver, block }: Parts) => `send(${receiver}, "each", [], ${block})`;

function loop(node: N.WhileNode | N.UntilNode, outer: Context, result: Sink) {
  return outer.exitable(node, ["break"], result, (cx, sink) => {
    const not = node instanceof N.UntilNode ? "!" : "";
    const test = not + cx.test(node.predicate);
    const body = cx.exitable(node, ["next"], DISCARD, (inner, end) =>
      inner.statement(node.statements, end),
    );
    const write = (goesOn: string) =>
      node.isBeginModifier()
        ? `do {\n${body}\n} while (${goesOn});`
        : `while (${goesOn}) {\n${body}\n}`;
    return `${cx.observer.loop(node, test, write, cx)}\n${sink("null")}`;
  });
}

const jump = (keyword: Jump) => (node: N.ReturnNode | N.BreakNode | N.NextNode, cx: Context) => {
  const exit = cx.exits[keyword] ?? cx.refuse(node, `${keyword} in this place`);
  const given = argumentsOf(node);
  const isList = given.length > 1 || given[0] instanceof N.SplatNode;
  const lone =
    given[0] instanceof N.KeywordHashNode ? `hashOf([${cx.list(given[0].elements)}])` : null;
  const value = isList ? `[${cx.list(given)}]` : (lone ?? cx.expression(given[0] ?? null));
  if (exit.frame !== cx.frame) {
    exit.thrown = true;
    return `${exit.label}(${value});`;
  }
  if (exit.sink === RETURN) return RETURN(value);
  exit.jumped = true;
  return `${exit.sink(value)}\nbreak ${exit.label};`;
};

/** `a && b` or `a || b`, whose right side is often a jump. */
function logic(node: N.AndNode | N.OrNode, cx: Context, sink: Sink) {
  const jumps = [N.ReturnNode, N.BreakNode, N.NextNode].some((type) => node.right instanceof type);
  if (sink !== DISCARD && !jumps) return sink(cx.expression(node));
  const not = node instanceof N.OrNode ? "!" : "";
  if (sink === DISCARD) return chain([[not + cx.test(node.left), cx.statement(node.right, sink)]]);
  const left = cx.temporary();
  const test = `${not}truthy(${left} = ${cx.expression(node.left)})`;
  return chain([[test, cx.statement(node.right, sink)]], sink(left));
}

function whenTest(pattern: N.Node, subject: string | null, cx: Context) {
  if (pattern instanceof N.SplatNode) {
    const test = subject ? `send($pattern, "===", [${subject}])` : "$pattern";
    return `[${cx.expression(pattern)}].some(($pattern) => truthy(${test}))`;
  }
  if (!subject) return cx.test(pattern);
  return `truthy(${callCode("send(", cx.expression(pattern), "===", subject)})`;
}

export const expressions: Expressions = {
  StatementsNode: (node, cx) =>
    sequence(
      ...node.body.flatMap((step) => [cx.observer.statement(step, cx), cx.expression(step)]),
    ),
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

export const statements: Statements = {
  StatementsNode({ body }, cx, sink) {
    const steps = body.map((step, at) => {
      const before = cx.observer.statement(step, cx);
      return (
        (before && `${before};\n`) + cx.statement(step, at === body.length - 1 ? sink : DISCARD)
      );
    });
    return steps.length === 0 ? sink("null") : steps.join("\n");
  },
  ParenthesesNode: (node, cx, sink) => cx.statement(node.body, sink),
  ElseNode: (node, cx, sink) => cx.statement(node.statements, sink),
  AndNode: logic,
  OrNode: logic,

  IfNode(node, cx, sink) {
    const branches: Branch[] = [];
    let clause: N.Node | null = node;
    for (; clause instanceof N.IfNode; clause = clause.subsequent) {
      const before = clause === node ? "" : cx.observer.statement(clause, cx);
      branches.push([
        sequence(before, cx.test(clause.predicate)),
        cx.statement(clause.statements, sink),
      ]);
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
    const branches = node.conditions.map((clause): Branch => {
      const { conditions, statements } = clause as N.WhenNode;
      const test = conditions.map((pattern) => whenTest(pattern, subject, cx)).join(" || ");
      return [sequence(cx.observer.statement(clause, cx), test), cx.statement(statements, sink)];
    });
    return setup + chain(branches, cx.statement(node.elseClause, sink));
  },

  WhileNode: loop,
  UntilNode: loop,

  // It is `each`, with a block that has no variables of its own.
  ForNode: (node, outer, result) =>
    outer.exitable(node, ["break"], result, (cx, sink) => {
      const body = cx
        .with({ frame: {} })
        .exitable(node, ["next"], RETURN, (inner) => inner.body(node, RETURN));
      const item =
        node.index instanceof N.MultiTargetNode
          ? "$args.length > 1 ? $args : $args[0]"
          : "$args[0] ?? null";
      const block = `(...$args) => {\n${cx.matching(`${assignTo(node.index, item, cx)};\n${body}`)}\n}`;
      const parts = { receiver: cx.expression(node.collection), args: "", block };
      return sink(cx.observer.call(node, parts, sendEach, cx));
    }),

  ReturnNode: jump("return"),
  BreakNode: jump("break"),
  NextNode: jump("next"),
};
