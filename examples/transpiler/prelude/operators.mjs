// Arithmetic on small Integers is most of what blocks do, and needs no look-up. Each operator is a
// function of its own, so that the engine can compile it into its caller. All else goes to `send`.
import { send } from "ruby-enumerable/runtime";

const { isInteger, isSafeInteger } = Number;

/** @typedef {(a: number, b: number) => unknown} Operator */

/** @type {Operator} */
const areWhole = (a, b) => isInteger(a) && isInteger(b);

/** @type {Operator} */
export const plus = (a, b) => (areWhole(a, b) && isSafeInteger(a + b) ? a + b : send(a, "+", [b]));

/** @type {Operator} */
export const minus = (a, b) => (areWhole(a, b) && isSafeInteger(a - b) ? a - b : send(a, "-", [b]));

/** Adding 0 turns JavaScript's -0 into 0. @type {Operator} */
export const times = (a, b) =>
  areWhole(a, b) && isSafeInteger(a * b) ? a * b + 0 : send(a, "*", [b]);

/** @type {Operator} */
export const modulo = (a, b) => (areWhole(a, b) && a >= 0 && b > 0 ? a % b : send(a, "%", [b]));

/** @type {Operator} */
export const eq = (a, b) => (areWhole(a, b) ? a === b : send(a, "==", [b]));

/** @type {Operator} */
export const ne = (a, b) => (areWhole(a, b) ? a !== b : send(a, "!=", [b]));

/** @type {Operator} */
export const lt = (a, b) => (areWhole(a, b) ? a < b : send(a, "<", [b]));

/** @type {Operator} */
export const le = (a, b) => (areWhole(a, b) ? a <= b : send(a, "<=", [b]));

/** @type {Operator} */
export const gt = (a, b) => (areWhole(a, b) ? a > b : send(a, ">", [b]));

/** @type {Operator} */
export const ge = (a, b) => (areWhole(a, b) ? a >= b : send(a, ">=", [b]));
