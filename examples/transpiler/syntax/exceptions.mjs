import { DISCARD } from "../context.mjs";
import { N, nodesIn } from "../tree.mjs";
import { chain } from "./control.mjs";
import { list } from "./literals.mjs";
import { assignTo } from "./variables.mjs";

/** @import { Context, Sink, Statements } from "../context.mjs" */

/**
 * `rescue` throws again whatever is not a Ruby exception, such as a `break` or a refusal.
 * @param {string} body @param {[test: string, body: string][]} clauses
 */
const catching = (body, clauses) => `try {
${body}
} catch ($thrown) {
const $error = rescue($thrown);
try {
${chain(clauses, "throw $error;")}
} finally {
endRescue();
}
}`;

/** @param {N.BeginNode} node @param {Context} outer @param {Sink} sink */
function rescuing({ statements, rescueClause, elseClause }, outer, sink) {
  if (!rescueClause) return outer.statement(statements, sink);
  const retries = nodesIn(rescueClause).some((node) => node instanceof N.RetryNode);
  const retry = retries ? { label: outer.label("retry"), frame: outer.frame } : undefined;
  const cx = outer.with({ retry });

  /** @type {[string, string][]} */
  const clauses = [];
  /** @type {N.RescueNode | null} */
  let clause = rescueClause;
  for (; clause; clause = clause.subsequent) {
    const naming = clause.reference ? `${assignTo(clause.reference, "$error", cx)};\n` : "";
    const classes = clause.exceptions.length > 0 ? `, [${list(clause.exceptions, cx)}]` : "";
    clauses.push([`handles($error${classes})`, naming + cx.statement(clause.statements, sink)]);
  }

  let code;
  if (elseClause) {
    const passed = outer.temporary();
    const body = `${passed} = false;\n${outer.statement(statements, DISCARD)}\n${passed} = true;`;
    code = `${catching(body, clauses)}\n${chain([[passed, outer.statement(elseClause, sink)]], "")}`;
  } else code = catching(outer.statement(statements, sink), clauses);
  return retry ? `${retry.label}: while (true) {\n${code}\nbreak;\n}` : code;
}

/** @type {Statements} */
export const statements = {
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
