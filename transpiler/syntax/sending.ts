// The code of a call, from the code of its parts.
import type { Context } from "../context";
import { OPERATORS, quote } from "../names";
import { N } from "../tree";

/** The start of a call, which says whether it may reach a private method. */
type Sender = "send(" | "sendToSelf(" | "sendFrom(this, ";

export function senderFor(receiver: N.Node | null, name: string, cx: Context): Sender {
  if (!receiver || receiver instanceof N.SelfNode) return "sendToSelf(";
  return cx.program.hasProtected && !OPERATORS.has(name) ? "sendFrom(this, " : "send(";
}

export function callCode(sender: Sender, receiver: string, name: string, args: string, block = "") {
  const rest = [receiver, quote(name), (args || block) && `[${args}]`, block];
  return `${sender}${rest.filter(Boolean).join(", ")})`;
}

export const assignCode = (sender: Sender, receiver: string, name: string, args: string) =>
  `assign(${receiver}, ${quote(name)}, [${args}]${sender === "send(" ? "" : ", this"})`;

/** `left + right`. */
export const operation = (left: string, name: string, right: string) =>
  OPERATORS.has(name)
    ? `${OPERATORS.get(name)}(${left}, ${right})`
    : `send(${left}, ${quote(name)}, [${right}])`;
