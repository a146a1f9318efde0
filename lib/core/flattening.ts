import { tryAry, tryStr } from "./coercion";
import { ArgumentError } from "./errors";
import { toS } from "./inspect";
import { elementsOf, identityOf, isObject, kindOf, methodOf } from "./kinds";
import { append } from "./limits";
import { RecursionGuard } from "./recursion";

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
  for (let current = root, i = 0; ;) {
    while (i < current.length) {
      const element = current[i++];
      const inner = isObject(element) && path.length !== depth ? tryAry(element) : undefined;
      if (!inner) {
        append(flat, element ?? null);
        continue;
      }
      changed = true;
      path.push(current);
      resumeAt.push(i);
      current = inner;
      i = 0;
      if (depth < 0 && path.length === nextCheck) {
        if (new Set(path).size < path.length) {
          throw new ArgumentError("tried to flatten recursive array");
        }
        nextCheck *= 2;
      }
    }
    if (path.length === 0) return changed ? flat : undefined;
    current = path.pop()!;
    i = resumeAt.pop()!;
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
  const inner = elementsOf(element) ?? (methodOf(element, "toAry") && tryAry(element));
  return inner ? join(inner, separator, element) : toS(element);
}

/** `Array#join`, which goes into nested arrays. */
export function join(elements: readonly unknown[], separator: string, owner: object): string {
  return joinGuard.run(identityOf(owner), null, recursiveJoin, () => {
    const parts: string[] = [];
    for (let i = 0; i < elements.length; i++) parts.push(joinPart(elements[i], separator));
    return parts.join(separator);
  });
}
