// A name that Ruby has and we lack must not pass for a mistake of the program's, which it could rescue.
import { CORE_NAMES } from "./core-names";
import { refuse } from "./host";
import { ancestorsOf, infoOf, isModule, nearestClassOf, type Module } from "./modules";

const CHANGES_STRING = /^String#(?:<<|\[\]=|\w+!|clear|concat|insert|prepend|replace|setbyte)$/;

const sets = new Map<string, Set<string>>();

/** Whether one of the lists in `CORE_NAMES` has this name. */
export function isListed(list: string, name: string) {
  if (!sets.has(list)) sets.set(list, new Set(CORE_NAMES[list]?.split(/\s+/)));
  return sets.get(list)?.has(name) === true;
}

/** The first of these that has the method in Ruby, as "String#" or "Math.". */
export function coreMethodOwner(modules: Module[], name: string) {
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

export function refuseIfCore(receiver: unknown, name: string) {
  const owner = coreMethodOwner(ancestorsOf(nearestClassOf(receiver)), name);
  if (owner)
    refuse(`${CHANGES_STRING.test(owner + name) ? "changing a string with " : ""}${owner}${name}`);
}
