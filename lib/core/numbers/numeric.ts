import { isDecimal } from "../objects/kinds";
import type { Real } from "./decimal";
import { isRubyFloat, type RubyFloat } from "./float";

/** JavaScript's own numbers. */
export type PlainNumber = number | bigint;

/** A Ruby Integer or Float. */
export type Numeric = PlainNumber | RubyFloat;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || isRubyFloat(value);
}

/** Whether Ruby would call this a Numeric. */
export function isReal(value: unknown): value is Real {
  return isNumeric(value) || isDecimal(value);
}

export function isInteger(value: unknown): value is PlainNumber {
  return Number.isInteger(value) || typeof value === "bigint";
}

export function isFloat(value: unknown): boolean {
  return typeof value === "number" ? !Number.isInteger(value) : isRubyFloat(value);
}
