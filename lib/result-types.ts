// The types that the result of a generic function can mention, such as `RubyArray<Unnested<T>>`.
// The compiler can write a user's declarations only with names that an entry point exports.

export type { Flat, Flattened } from "./array/methods/reshaping";
export type {
  ArrayView,
  Matching,
  Method as Callable,
  NotMatching,
} from "./core/blocks/block-types";
export type { Decimal as DecimalLike } from "./core/numbers/decimal";
export type { PlainNumber } from "./core/numbers/numeric";
export type { Class as AnyClass } from "./core/objects/kinds";
export type { Child as DugChild, Dug } from "./core/protocols/digging";
export type { Answered, Nil, Truthy } from "./core/protocols/truth";
export type { Answer } from "./dispatch/proc-types";
export type {
  Combined,
  ElementOf,
  KeyOf,
  Outcome,
  Row as ZipRow,
  Total,
  Unnested,
  ValueOf,
  Widened,
  Wrapped,
  Wrapping,
} from "./enumerable/types";
export type { Tuple as ProductTuple } from "./enumerator/product";
export type { HashView, KeysOf, ValuesOf } from "./hash/inside";
export type { Listed } from "./kernel/as-array";
export type { RecordReaders } from "./kernel/from-js";
export type { SetOf } from "./set/inside";
export type { FlatSet } from "./set/methods/changing";
