// Which calls the picture has, and what it calls them.
import { Enumerable, Enumerator, RubyArray, RubyHash, RubySet, Range, sym } from "ruby-enumerable";
import { coreOwnerOf, definitionOf } from "../../../../transpiler/watch/reflection";
import type { CallSite } from "../../../../transpiler/watch/sites";

const COLLECTION_OWNER = /^(?:Array|Hash|Set|Range|Enumerable|Enumerator(?!::Yielder)[:\w]*)#$/;

const TO_ENUM = /^(?:to_enum|enum_for)$/;

/** These move nothing along a chain. */
const PLAIN = new Set("inspect to_s hash freeze frozen? == eql? ===".split(" "));

/** These keep their block as code of something else, and have no values to give it. */
const DEFINING =
  /^(?:proc|lambda|define(?:_\w+)?|(?:instance|class|module)_(?:eval|exec)|(?:Proc|Class|Module|Struct)\.new)$/;

/** These are called again and again on one Enumerator, so each is one stage for all its calls. */
const EXTERNAL = new Set("next peek next_values peek_values feed rewind".split(" "));

export const isExternal = (receiver: unknown, { name }: CallSite) =>
  receiver instanceof Enumerator && EXTERNAL.has(name);

/** Whether a value is of a class of the program's own that includes Enumerable. */
function isOwnCollection(value: unknown): value is object {
  const ours = [RubyArray, RubyHash, RubySet, Range, Enumerator];
  return value instanceof Enumerable && !ours.some((type) => value instanceof type);
}

export function isOfCollection(receiver: unknown, { name }: CallSite): boolean {
  if (TO_ENUM.test(name)) return true;
  if (PLAIN.has(name) || !(Array.isArray(receiver) || receiver instanceof Enumerable)) return false;
  return COLLECTION_OWNER.test(coreOwnerOf(receiver, name) ?? "");
}

/** Whether a call hands values to a block. `label` has the class that it is called on, if any. */
export function feedsBlock({ name, block }: CallSite, label: () => string): boolean {
  return !!block && !DEFINING.test(name === "new" ? label().split("(")[0] : name);
}

/** Whether a stand-in for the block is safe: a Proc that has a name could be compared with it. */
export function canWatchBlock(receiver: unknown, site: CallSite): boolean {
  const isLibrarys = isOfCollection(receiver, site) || Object(receiver) !== receiver;
  return site.isLiteral || (isLibrarys && !definitionOf(receiver, site.name));
}

/** Whether a method of Enumerable's is called on a class of the program's, and so will call its `each`. */
export function goesThroughEach(receiver: unknown, site: CallSite, args: unknown[]): boolean {
  const isOwn = isOwnCollection(receiver) && definitionOf(receiver, "each") !== undefined;
  const isOther = TO_ENUM.test(site.name) && args.length > 0 && args[0] !== sym("each");
  return isOwn && !isOther && isOfCollection(receiver, site) && !definitionOf(receiver, site.name);
}

/** A call as it was typed, with the values of its arguments. */
export function labelOf({ name, form, hasKeywords, extra }: CallSite, values: string[]): string {
  const args = values.map((text, at) =>
    hasKeywords && at === values.length - 1 ? text.replace(/^\{|\}$/g, "") : text,
  );
  if (form === "for") return `for ${extra}`;
  if (form === "operator") return [name.replace(/@$/, ""), ...args].join(" ");
  if (form === "index")
    return name === "[]"
      ? `${extra ?? ""}[${args.join(", ")}]`
      : `${extra ?? ""}[${args.slice(0, -1).join(", ")}] = ${args.at(-1)}`;
  if (/\w=$/.test(name)) return `${name.slice(0, -1)} = ${args.join(", ")}`;
  const given = extra ? [...args, extra] : args;
  return given.length > 0 ? `${name}(${given.join(", ")})` : name;
}
