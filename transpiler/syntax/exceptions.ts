import { chain, type Branch } from "../code";
import { DISCARD, type Context, type Sink, type Statements } from "../context";
import { N, nodesIn } from "../tree";
import { assignTo } from "./places";

/** `rescue` throws again whatever is not a Ruby exception, such as a `break` or a refusal. */
const catching = (body: string, clauses: Branch[]) => `try {
${body}
} catch ($thrown) {
const $error = rescue($thrown);
try {
${chain(clauses, "throw $error;")}
} finally {
endRescue();
}
}`;

function rescuing(
  { statements, rescueClause, elseClause }: N.BeginNode,
  outer: Context,
  sink: Sink,
) {
  if (!rescueClause) return outer.statement(statements, sink);
  const retries = nodesIn(rescueClause).some((node) => node instanceof N.RetryNode);
  const retry = retries ? { label: outer.label("retry"), frame: outer.frame } : undefined;
  const cx = outer.with({ retry });

  const clauses: Branch[] = [];
  let clause: N.RescueNode | null = rescueClause;
  for (; clause; clause = clause.subsequent) {
    const naming = clause.reference ? `${assignTo(clause.reference, "$error", cx)};\n` : "";
    const classes = clause.exceptions.length > 0 ? `, [${cx.list(clause.exceptions)}]` : "";
    clauses.push([`handles($error${classes})`, naming + cx.statement(clause.statements, sink)]);
  }

  let code;
  if (elseClause) {
    const passed = outer.temporary();
    const body = `${passed} = false;\n${outer.statement(statements, DISCARD)}\n${passed} = true;`;
    code = `${catching(body, clauses)}\n${chain([[passed, outer.statement(elseClause, sink)]])}`;
  } else code = catching(outer.statement(statements, sink), clauses);
  return retry ? `${retry.label}: while (true) {\n${code}\nbreak;\n}` : code;
}

export const statements: Statements = {
  BeginNode(node, cx, sink) {
    const body = rescuing(node, cx, sink);
    const last = node.ensureClause?.statements;
    return last ? `try {\n${body}\n} finally {\n${cx.statement(last, DISCARD)}\n}` : body;
  },
  RescueModifierNode: (node, cx, sink) =>
    catching(cx.statement(node.expression, sink), [
      ["handles($error)", cx.statement(node.rescueExpression, sink)],
    ]),
  RetryNode: (node, cx) =>
    cx.retry?.frame === cx.frame
      ? `continue ${cx.retry.label};`
      : cx.refuse(node, "retry inside an expression"),
};
