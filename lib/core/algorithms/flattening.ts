import { ArgumentError } from "../errors/errors";
import { checkCollectable, MAX_LENGTH } from "../errors/limits";
import { elementsOf, identityOf, isObject, kindOf } from "../objects/kinds";
import { tryAry, tryStr } from "../protocols/coercion";
import { toS } from "../protocols/inspect";
import { RecursionGuard } from "../protocols/recursion";

/** A cycle makes the path grow without end, so looking for one each time it has doubled is enough. */
const FIRST_CYCLE_CHECK = 16;

/**
 * Flattens `depth` levels, or all if that is negative, on a stack of its own so that no nesting is
 * too deep. Answers `undefined` if there was nothing to flatten.
 */
export function flatten(root: readonly unknown[], depth: number): unknown[] | undefined {
  const flat: unknown[] = [];
  const path: (readonly unknown[])[] = [];
  const resumeAt: number[] = [];
  let nextCheck = FIRST_CYCLE_CHECK;
  let changed = false;
  let count = 0;
  for (let current = root, i = 0, level = 0; ;) {
    const element = current[i++];
    if (element === undefined && i > current.length) {
      if (level === 0) return changed ? flat : undefined;
      current = path[--level];
      i = resumeAt[level];
      continue;
    }
    const opens = typeof element === "object" && level !== depth;
    const inner = opens && (Array.isArray(element) ? element : tryAry(element));
    if (!inner) {
      if (count === MAX_LENGTH) checkCollectable(count + 1);
      flat[count++] = element ?? null;
      continue;
    }
    changed = true;
    path[level] = current;
    resumeAt[level++] = i;
    current = inner;
    i = 0;
    if (depth < 0 && level === nextCheck) {
      if (new Set(path).size < level) throw new ArgumentError("tried to flatten recursive array");
      nextCheck *= 2;
    }
  }
}

const joinGuard = new RecursionGuard();

function recursiveJoin(): never {
  throw new ArgumentError("recursive array join");
}

function joinPart(element: unknown, separator: string): string {
  if (!isObject(element)) return toS(element);
  const text = kindOf(element) === "Object" ? tryStr(element) : undefined;
  if (text !== undefined) return text;
  const inner = elementsOf(element) ?? tryAry(element);
  return inner ? join(inner, separator, element) : toS(element);
}

/** Whether JavaScript writes each element as Ruby does. */
function arePlain(elements: readonly unknown[]): boolean {
  for (let i = 0; i < elements.length; i++) {
    if (typeof elements[i] !== "string" && !Number.isSafeInteger(elements[i])) return false;
  }
  return true;
}

/** `Array#join`, which goes into nested arrays. */
export function join(elements: readonly unknown[], separator: string, owner: object): string {
  if (arePlain(elements)) return elements.join(separator);
  return joinGuard.run(identityOf(owner), null, recursiveJoin, () => {
    const parts: string[] = [];
    for (let i = 0; i < elements.length; i++) parts.push(joinPart(elements[i], separator));
    return parts.join(separator);
  });
}
