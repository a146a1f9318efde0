import { elementsOf, identityOf, isPlainObject, kindOf, pairsOf } from "../../core/objects/kinds";
import { eql, newTable } from "../../core/protocols/equality";
import { RecursionGuard } from "../../core/protocols/recursion";
import { canPair } from "./pairing";
import { boundsOf, shapeOf, type Shape } from "./shapes";

/** What Jest and Vitest give a tester as its `this`. */
interface Runner<Tester> {
  equals(left: unknown, right: unknown, testers?: Tester[], strict?: boolean): boolean;
}

type Equal = (left: unknown, right: unknown) => boolean;

const guard = new RecursionGuard();

const elementsWithNils = (array: unknown) => Array.from(elementsOf(array)!, (it) => it ?? null);

function entriesWithNils(collection: unknown): [unknown, unknown][] {
  return pairsOf(collection as object).map(([key, value]) => [key ?? null, value ?? null]);
}

function sameEntries(actual: unknown, expected: unknown, equal: Equal): boolean {
  const [left, right] = [entriesWithNils(actual), entriesWithNils(expected)];
  if (isPlainObject(actual) || isPlainObject(expected)) {
    // As objects, they get all that the runner does with those, such as `toMatchObject`.
    const areNames = [...left, ...right].every(([key]) => /^s(tring|ymbol)$/.test(typeof key));
    return areNames && equal(Object.fromEntries(left), Object.fromEntries(right));
  }
  // A tester is not told that the matcher is `toMatchObject` either, but can try what it lets pass.
  const mayHaveMore = () => kindOf(actual) === "Hash" && equal({ more: true }, {});
  if (left.length !== right.length && !mayHaveMore()) return false;
  const indexes = newTable<unknown, number>();
  left.forEach(([key], index) => indexes.set(key, index));
  return canPair(
    right,
    left,
    (theirs, ours) => equal(ours[0], theirs[0]) && equal(ours[1], theirs[1]),
    ([key]) => indexes.values[indexes.find(key)] ?? -1,
  );
}

function sameContents(shape: Shape, actual: unknown, expected: unknown, equal: Equal): boolean {
  if (shape === "Float") return eql(actual, expected);
  if (shape === "Enumerator") return false;
  if (shape === "Struct") {
    const [left, right] = [Object(actual) as object, Object(expected) as object];
    return left.constructor === right.constructor && equal({ ...left }, { ...right });
  }
  if (shape === "Range") {
    return shapeOf(actual) === shapeOf(expected) && equal(boundsOf(actual), boundsOf(expected));
  }
  if (kindOf(actual) !== kindOf(expected)) return false;
  return shape === "Array"
    ? equal(elementsWithNils(actual), elementsWithNils(expected))
    : sameEntries(actual, expected, equal);
}

/**
 * For `expect.addEqualityTesters` in Jest and Vitest. A collection then equals the plain array,
 * object, `Map` or `Set` of the same contents, a Range a Range with the same ends, and an
 * Enumerator only itself.
 * @example const equals = (a: unknown, b: unknown) => String(a) === String(b);
 * equalityTester.call({ equals }, rb([1, 2]), [1, 2], []) // => true
 */
export function equalityTester<Tester extends { name: string }>(
  this: Runner<Tester>,
  actual: unknown,
  expected: unknown,
  testers: Tester[] = [],
): boolean | undefined {
  const shape = shapeOf(actual) ?? shapeOf(expected);
  // Beside a plain object, a Struct is to the runner an object like any other.
  const isRecord = isPlainObject(actual) || isPlainObject(expected);
  if (shape === undefined || (shape === "Struct" && isRecord)) return undefined;
  if (actual === expected) return true;
  // A tester is not told that the matcher is `toStrictEqual`, but only that one compares types.
  const strict = testers.some(({ name }) => name === "typeEquality");
  const equal: Equal = (left, right) => this.equals(left, right, testers, strict);
  return guard.run(
    identityOf(actual),
    identityOf(expected),
    () => true,
    () => sameContents(shape, actual, expected, equal),
  );
}
