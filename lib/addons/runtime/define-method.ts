import { wrongType } from "../../core/errors/failures";
import { MADE_UP, type Fn } from "../../core/objects/kinds";
import { toName, type MethodName } from "../../core/objects/names";
import { keywords } from "../../core/protocols/coercion";
import { truthy } from "../../core/protocols/truth";
import { MethodTable } from "../../dispatch/method-table";
import { bridgeTo } from "./bridges";
import { HOOKS, THROUGH_HOOKS } from "./converting";
import { Definition, keyFor } from "./definition";
import { holderOf, isNative, putHidden } from "./holders";
import { copiesOf } from "./modules";

/** How {@link defineMethod} defines a method. */
export interface MethodOptions {
  /** The function gets the block, or `null`, before the arguments. */
  blockFirst?: boolean;
  /** The method is the owner's own, like `def self.name`. On `Object`, every class has it. */
  singleton?: boolean;
  /** Only `sendToSelf` reaches the method. */
  private?: boolean;
}

/**
 * `define_method`: gives a class a method under any Ruby name. The function gets the receiver as
 * `this`, the arguments, and then the block if there is one. A generator function is an iterator.
 * No prototype of JavaScript's is changed, and on your own classes the collections see the method.
 * @example defineMethod(String, "shout!", function (this: string) { return `${this}!`; });
 * send("hey", "shout!") // => "hey!"
 */
export function defineMethod(
  owner: object | null,
  name: MethodName,
  body: (this: never, ...args: never[]) => unknown,
  options?: MethodOptions,
): void {
  const given = keywords(options, "blockFirst", "singleton", "private");
  if (typeof body !== "function") throw wrongType(body, "expected Proc");
  const holder = holderOf(owner, truthy(given.singleton));
  const definition = new Definition(
    toName(name),
    body as Fn,
    truthy(given.blockFirst),
    truthy(given.private),
  );
  const bridge = isNative(holder) ? undefined : bridgeTo(definition);
  const isHook = HOOKS.includes(definition.name) && typeof holder !== "function";
  for (const place of [holder, ...copiesOf(holder)]) {
    putHidden(place, keyFor(definition.name), definition);
    if (bridge) putHidden(place, ...bridge);
    if (isHook) putHidden(place, MADE_UP, THROUGH_HOOKS);
  }
  MethodTable.revision++;
}
