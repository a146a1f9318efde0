import { exactTwin } from "../../support/oracle";
import { inspect } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";

/** Expects a call to answer or raise what it does in Ruby, for values that `inspect` can write. A Hash is keywords. */
export function sameCall(receiver: unknown, name: string, ...args: unknown[]): void {
  const literal = (value: unknown) =>
    inspect(value)
      .replace(/^{/, "**{")
      .replace(/\bInfinity\b/, "Float::INFINITY")
      .replace(/\bNaN\b/, "Float::NAN");
  exactTwin(
    `(${literal(receiver)}).__send__(${[`:"${name}"`, ...args.map(literal)].join(", ")})`,
    () => send(receiver, name, args),
  );
}
