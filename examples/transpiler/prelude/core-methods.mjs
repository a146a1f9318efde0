// A name that Ruby has and we lack must not pass for a mistake of the program's, which it could rescue.
import { CORE_NAMES } from "./core-names.mjs";
import { refuse } from "./host.mjs";
import { ancestorsOf, infoOf, isModule, nearestClassOf } from "./modules.mjs";

/** @import { Module } from "./modules.mjs" */

const CHANGES_STRING = /^String#(?:<<|\[\]=|\w+!|clear|concat|insert|prepend|replace|setbyte)$/;

/** @type {Map<string, Set<string>>} */
const sets = new Map();

/** @param {string} list a key of `CORE_NAMES` @param {string} name */
export function isListed(list, name) {
  if (!sets.has(list)) sets.set(list, new Set(CORE_NAMES[list]?.split(/\s+/)));
  return sets.get(list)?.has(name) === true;
}

/** The first of these that has the method in Ruby, as "String#" or "Math.". @param {Module[]} modules @param {string} name */
export function coreMethodOwner(modules, name) {
  const lists = modules.flatMap((module) => {
    const { attached } = infoOf(module);
    const { isBuiltIn, name: owner } = infoOf(isModule(attached) ? attached : module);
    // The runtime's `method` answers a Proc.
    return isBuiltIn
      ? [owner + (attached ? "." : "#"), ...(owner === "Proc" ? ["Method#"] : [])]
      : [];
  });
  return lists.find((list) => isListed(list, name));
}

/** @param {unknown} receiver @param {string} name */
export function refuseIfCore(receiver, name) {
  const owner = coreMethodOwner(ancestorsOf(nearestClassOf(receiver)), name);
  if (owner)
    refuse(`${CHANGES_STRING.test(owner + name) ? "changing a string with " : ""}${owner}${name}`);
}
