import "../../kernel/link";

export type { Numeric } from "../../core/numbers/numeric";
export { format } from "./format/format";
export { digits } from "./numbers/digits";
export { div, fdiv, mod, remainder } from "./numbers/dividing";
export { divmod } from "./numbers/divmod";
export { DomainError } from "./numbers/domain-error";
export { bitLength, gcd, isqrt, lcm, pow } from "./numbers/integers";
export type { Calculated, DecimalOf, MaybeInteger, Whole } from "./numbers/operands";
export { add, divide, multiply, subtract, type KnownDecimal } from "./numbers/operators";
export { toF, toFloat, toI, toInteger } from "./numbers/reading";
export {
  ceil,
  floor,
  round,
  truncate,
  type Rounded,
  type RoundedDecimal,
  type RoundOptions,
} from "./numbers/rounding";
export { gsub } from "./text/gsub";
export { capitalize, succ, swapcase } from "./text/letters";
export { center, ljust, rjust } from "./text/padding";
export { partition, rpartition, scan } from "./text/scanning";
export { index, rindex, slice } from "./text/searching";
export { bytes, codepoints, lines, split } from "./text/splitting";
export { sub, type Replacement } from "./text/substituting";
export { countChars, deleteChars, squeeze, tr } from "./text/translating";
export { chomp, chop, deletePrefix, deleteSuffix, lstrip, rstrip, strip } from "./text/trimming";
