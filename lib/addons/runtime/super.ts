import type { ArrayOf } from "../../core/blocks/block-types";
import { asBlock } from "../../core/blocks/blocks";
import { NoMethodError } from "../../core/errors/errors";
import { noMethod } from "../../core/errors/failures";
import { objectId } from "../../core/objects/identity";
import { isObject, kindOf } from "../../core/objects/kinds";
import { toName, type MethodName } from "../../core/objects/names";
import { equals, isSame, sameOrEquals } from "../../core/protocols/equality";
import { inspect, inspectNested, plainToS } from "../../core/protocols/inspect";
import { tableFor } from "../../dispatch/lookup";
import { MethodTable, type Signature } from "../../dispatch/method-table";
import { ANY } from "../../dispatch/tables/objects";
import { callUsersMethod } from "../../dispatch/users-methods";
import { callBuiltIn } from "./call-main";
import { definitionAt, knownKey } from "./definition";
import { ordinaryMethod } from "./dispatch";
import { chainOf, holderOf } from "./holders";
import { forBuiltIn } from "./keywords";
import { refine } from "./layers";
import { standsFor } from "./modules";
import { findRoute, routeFor } from "./routes";
import { argumentList, type OptionalBlock } from "./send";

function inspectPlainly(object: object): string {
  const prefix = plainToS(object).slice(0, -1);
  const fields = () =>
    Object.entries(object).map(([name, value]) => ` @${name.replace(/^@/, "")}=${inspect(value)}`);
  return inspectNested(object, `${prefix} ...>`, () => `${prefix}${fields().join(",")}>`);
}

/** Object's own answers. The functions in its table would ask the overriding method again. */
const PLAIN = new MethodTable([
  {
    arity: 0,
    functions: {
      hash: objectId,
      inspect: inspectPlainly,
      to_s: (object: object) => (object instanceof Error ? object.message : plainToS(object)),
    },
  },
  {
    arity: 1,
    functions: {
      "==": isSame,
      "===": equals,
      "eql?": isSame,
      "<=>": (left: unknown, right: unknown) => (sameOrEquals(left, right) ? 0 : null),
    },
  },
]);

function plainForm(receiver: unknown, signature: Signature): Signature {
  const isPlain =
    isObject(receiver) && kindOf(receiver) === "Object" && signature === ANY.get(signature.name);
  return (isPlain && PLAIN.get(signature.name)) || signature;
}

/**
 * `super`, from the method that was defined for `owner`, a class or a module.
 * @throws NoMethodError if nothing above the owner has the method.
 * @example class Stack extends RubyArray {}
 * defineMethod(Stack, "first", function (this: Stack) { return sendSuper(Stack, this, "first") ?? 0; });
 * send(new Stack([]), "first") // => 0
 */
export function sendSuper(
  owner: object | null,
  receiver: unknown,
  name: MethodName,
  args?: ArrayOf<unknown>,
  block?: OptionalBlock,
  options?: { singleton?: boolean },
): unknown {
  const [rubyName, list, given] = [toName(name), argumentList(args), asBlock(block)];
  const holder = holderOf(owner, options?.singleton);
  const isOwner = (link: object) => standsFor(link, holder);
  const place = chainOf(receiver).find(isOwner);
  const above: unknown = place && Object.getPrototypeOf(place);
  if (above) {
    const inherited = definitionAt(above, knownKey(rubyName));
    if (inherited) return inherited.call(receiver, list, given);
    const method = ordinaryMethod(receiver, rubyName, above);
    if (method) return callUsersMethod(receiver, method, rubyName, list, given);
  }
  const table = refine(tableFor(receiver), receiver);
  const { definition, signature } = place
    ? routeFor(table, receiver, rubyName)
    : findRoute(table, receiver, rubyName, isOwner);
  if (definition) return definition.call(receiver, list, given);
  if (signature)
    return callBuiltIn(
      receiver,
      plainForm(receiver, signature),
      forBuiltIn(receiver, rubyName, list),
      given,
    );
  throw new NoMethodError(
    noMethod(receiver, rubyName).message.replace("undefined", "super: no superclass"),
  );
}
