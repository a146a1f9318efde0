import type { Context } from "./context";
import type { N } from "./tree";

/** A call that the program spells out. `for` is one of `each`. */
export type Call = N.CallNode | N.ForNode;

export type Loop = N.WhileNode | N.UntilNode;

/** The code of what a call is given. */
export interface Parts {
  receiver: string;
  /** A list with commas. The one operand of `a + b` and its like must stay one expression. */
  args: string;
  /** A function, or "". */
  block: string;
}

/** What has statements of its own, to be entered and left. */
export type Body =
  | N.ProgramNode
  | N.ClassNode
  | N.ModuleNode
  | N.SingletonClassNode
  | N.DefNode
  | N.BlockNode
  | N.LambdaNode
  | N.ForNode;

/**
 * Adds code of its own to a translation, so as to follow the program as it runs. `cx.variables`
 * has the variables in scope. A node may be translated more than once, and only the last result
 * kept. Code that it is given may hold a `yield` or a jump, so must not move into a function.
 */
export interface Observer {
  /** An expression to run before a statement, or before the test of an `elsif` or a `when`, or "". */
  statement(node: N.Node, cx: Context): string;
  /** The statements of a loop, which `write` makes around a JavaScript condition for going on. */
  loop(node: Loop, goesOn: string, write: (goesOn: string) => string, cx: Context): string;
  /** The expression for a call, which `write` makes. A generator's `y << x` and loops are none. */
  call(node: Call, parts: Parts, write: (parts: Parts) => string, cx: Context): string;
  /** The statements of a body, which run once its parameters have their values. */
  body(node: Body, code: string, cx: Context): string;
}

/** Adds nothing. */
export const UNOBSERVED: Observer = {
  statement: () => "",
  loop: (_, goesOn, write) => write(goesOn),
  call: (_, parts, write) => write(parts),
  body: (_, code) => code,
};
