import "../../kernel/link";
import "./install";

export { isBlank, isIn, isPresent, presence, presenceIn } from "./blank";
export { deepDup } from "./deep";
export { SoleItemExpectedError } from "./errors";
export { compactBlank, deepMerge } from "./records";
export type {
  Added,
  Compacted,
  DeepKeys,
  DeepMerged,
  Leaves,
  Options,
  PlainRecord,
  Plucked,
  PluckedRow,
  PluckKey,
  Rekeyed,
  Revalued,
  Symbolized,
  Wrapped,
} from "./types";
export type {} from "./declarations";
