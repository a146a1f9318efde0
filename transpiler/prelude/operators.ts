// Arithmetic on small Integers is most of what blocks do, and needs no look-up. Each operator is a
// function of its own, so that the engine can compile it into its caller. All else goes to `send`.
import { send } from "ruby-enumerable/runtime";

const { isInteger, isSafeInteger } = Number;

type Operator = (a: number, b: number) => unknown;

const areWhole: Operator = (a, b) => isInteger(a) && isInteger(b);

export const plus: Operator = (a, b) =>
  areWhole(a, b) && isSafeInteger(a + b) ? a + b : send(a, "+", [b]);

export const minus: Operator = (a, b) =>
  areWhole(a, b) && isSafeInteger(a - b) ? a - b : send(a, "-", [b]);

/** Adding 0 turns JavaScript's -0 into 0. */
export const times: Operator = (a, b) =>
  areWhole(a, b) && isSafeInteger(a * b) ? a * b + 0 : send(a, "*", [b]);

export const modulo: Operator = (a, b) =>
  areWhole(a, b) && a >= 0 && b > 0 ? a % b : send(a, "%", [b]);

export const eq: Operator = (a, b) => (areWhole(a, b) ? a === b : send(a, "==", [b]));

export const ne: Operator = (a, b) => (areWhole(a, b) ? a !== b : send(a, "!=", [b]));

export const lt: Operator = (a, b) => (areWhole(a, b) ? a < b : send(a, "<", [b]));

export const le: Operator = (a, b) => (areWhole(a, b) ? a <= b : send(a, "<=", [b]));

export const gt: Operator = (a, b) => (areWhole(a, b) ? a > b : send(a, ">", [b]));

export const ge: Operator = (a, b) => (areWhole(a, b) ? a >= b : send(a, ">=", [b]));
