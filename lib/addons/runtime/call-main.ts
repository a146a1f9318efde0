import type { Fn } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";
import { callSignature } from "../../dispatch/calling";
import { tableFor } from "../../dispatch/lookup";
import { Signature } from "../../dispatch/method-table";
import type { Arguments } from "./definition";
import { FUNCTION } from "./layers";

/** Our own method of this name, whatever overrides it. */
function builtInMethod(receiver: unknown, name: string): Fn {
  let holder = receiver as Record<string, Fn>;
  while (!isBuiltIn(Object(holder[name]) as object))
    holder = Object.getPrototypeOf(holder) as typeof holder;
  return holder[name];
}

/** Calls a method of the receiver's class. As this may be a `super`, no override is asked. */
export function callBuiltIn(
  receiver: unknown,
  signature: Signature,
  args: Arguments,
  block?: Fn,
): unknown {
  const table = tableFor(receiver);
  if (table.adopt) return callSignature(receiver, table, signature, args, block);
  const standalone =
    signature.standalone ??
    ((self, ...values) => builtInMethod(self, signature.js).apply(self, values));
  const { name, min, max, takesBlock } = signature;
  const adapted = new Signature(
    name,
    { arity: [min, max], block: takesBlock ? "optional" : undefined },
    standalone,
  );
  return callSignature(receiver, FUNCTION, adapted, args, block);
}

/** Calls the main entry's method, which one of the runtime's wraps. */
export function callMain(receiver: unknown, name: string, args: Arguments, block?: Fn): unknown {
  const table = tableFor(receiver);
  const signature = table.get(name)!;
  const isOurs = table.adopt ?? isBuiltIn((receiver as Record<string, Fn>)[signature.js]);
  return isOurs
    ? callSignature(receiver, table, signature, args, block)
    : callBuiltIn(receiver, signature, args, block);
}
