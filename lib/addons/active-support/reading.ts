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
  const [site, args] = [new CallSite("[]", 1), [key]];
  return (element) => {
    if (isPlainObject(element) && kindOf(element) === "Hash") {
      if (typeof key === "string" || typeof key === "symbol" || typeof key === "number") {
        if (Object.hasOwn(element, key)) return element[key] ?? null;
      }
      const field = name === undefined ? name : ownField(element, name);
      return field === undefined ? null : (element[field] ?? null);
    }
    if (name === undefined || !isObject(element) || kindOf(element) !== "Object")
      return site.call(element, args);
    if (methodOf(element, "get")) return site.call(element, args);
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
