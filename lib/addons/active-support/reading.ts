import { noMethod } from "../../core/errors/failures";
import { isObject, isPlainObject, kindOf, methodOf } from "../../core/objects/kinds";
import { symbolName } from "../../core/text/inspect-text";
import { CallSite } from "../../dispatch/by-name";
import { ownField } from "../../dispatch/proc";
import { spellingsOf, usersField } from "../../dispatch/users-methods";

type Read = (element: unknown) => unknown;

/** `element[key]`. A record or a model stands for one with `[]`, which takes a Symbol or a string. */
function readerOf(key: unknown): Read {
  const name =
    typeof key === "symbol" ? symbolName(key) : typeof key === "string" ? key : undefined;
  let site: CallSite | undefined;
  const get = (element: unknown) => (site ??= new CallSite("[]", 1)).call(element, [key]);
  const isField = name !== undefined || typeof key === "number";
  return (element) => {
    const isLiteral = isPlainObject(element);
    if (isLiteral && isField && Object.hasOwn(element, key as PropertyKey)) {
      // Only an object literal that has a `get` needs telling from a record.
      if (!element.get || kindOf(element) === "Hash") return element[key as PropertyKey] ?? null;
    }
    if (isLiteral && kindOf(element) === "Hash") {
      const field = name === undefined ? name : ownField(element, name);
      return field === undefined ? null : (element[field] ?? null);
    }
    if (name === undefined || !isObject(element) || kindOf(element) !== "Object")
      return get(element);
    if (methodOf(element, "get")) return get(element);
    const field = usersField(element, spellingsOf(name));
    if (field === undefined) throw noMethod(element, "[]");
    return Reflect.get(element, field) ?? null;
  };
}

/** What `pluck` reads of each element: one key's value, or a row of several. */
export function plucking(keys: unknown[]): Read {
  if (keys.length <= 1) return readerOf(keys[0] ?? null);
  const readers = keys.map(readerOf);
  return (element) => readers.map((read) => read(element));
}
