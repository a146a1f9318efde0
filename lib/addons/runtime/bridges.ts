import { takeBlock } from "../../core/blocks/blocks";
import type { Fn } from "../../core/objects/kinds";
import { jsName } from "../../core/objects/names";
import type { Walk } from "../../enumerable/iteration/source";
import type { Definition } from "./definition";

// The collections ask an object `compare`, not `<=>`. A bridge is the JavaScript method that
// passes such a question on to a definition.

/** `<<` and `%` are left out, because our names for them are those of other Ruby methods. */
const PROTOCOLS = new Set(
  `<=> == === eql? hash inspect to_s succ coerce size rewind dig call rand + - * / ** & | ^ < <= > >=
   to_ary to_hash to_int to_str to_f to_proc default each each_entry`.split(/\s+/),
);

const bridges = new WeakSet<object>();

export const isBridge = (method: object): boolean => bridges.has(method);

/** The name and function of a definition's bridge, if it needs one. */
export function bridgeTo(definition: Definition): [name: string, method: Fn] | undefined {
  if (!PROTOCOLS.has(definition.name)) return undefined;
  const iterates = definition.name.startsWith("each");
  const { call, walk } = {
    call(this: unknown, ...args: unknown[]) {
      const block = iterates ? takeBlock(args) : undefined;
      return definition.call(this, args, block);
    },
    *walk(this: unknown, ...args: unknown[]) {
      return yield* definition.enter(this, args, undefined) as Walk;
    },
  };
  const method = definition.isGenerator ? walk : call;
  bridges.add(method);
  return [jsName(definition.name), method];
}
