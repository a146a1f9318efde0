import "../../kernel/link";

export type { Numeric } from "../../core/numbers/numeric";
export { format } from "./format/format";
export { div, divmod, fdiv, mod, remainder } from "./numbers/dividing";
export { bitLength, digits, DomainError, gcd, isqrt, lcm, pow } from "./numbers/integers";
export { add, divide, multiply, subtract } from "./numbers/operators";
export { toF, toFloat, toI, toInteger } from "./numbers/reading";
export { ceil, floor, round, truncate, type RoundOptions } from "./numbers/rounding";
export { capitalize, succ, swapcase } from "./text/letters";
export { center, ljust, rjust } from "./text/padding";
export { index, partition, rindex, rpartition, scan, slice } from "./text/searching";
export { bytes, codepoints, lines, split } from "./text/splitting";
export { gsub, sub, type Replacement } from "./text/substituting";
export { countChars, deleteChars, squeeze, tr } from "./text/translating";
export { chomp, chop, deletePrefix, deleteSuffix, lstrip, rstrip, strip } from "./text/trimming";
