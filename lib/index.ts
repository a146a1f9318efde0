import "./kernel/link";
import "./dispatch/tables/structs";

export { RubyArray } from "./array/ruby-array";
export { Comparable, type ComparableMethods } from "./comparable/comparable";
export type { Block, Comparator } from "./core/blocks/block-types";
export { values, type Values } from "./core/blocks/blocks";
export { lambda } from "./core/blocks/lambda";
export { RubyFloat } from "./core/numbers/float";
export { float } from "./core/protocols/coercion";
export { toJS, type ToJS } from "./core/protocols/conversion";
export { eql, equals } from "./core/protocols/equality";
export {
  ArgumentError,
  FiberError,
  FloatDomainError,
  FrozenError,
  IndexError,
  KeyError,
  LocalJumpError,
  NameError,
  NoMethodError,
  RubyRangeError,
  RubyTypeError,
  RuntimeError,
  StandardError,
  StopIteration,
  SystemStackError,
  ZeroDivisionError,
} from "./core/errors/errors";
export { inspect, toS } from "./core/protocols/inspect";
export { isArray, isHash } from "./core/objects/classifying";
export { sym } from "./core/objects/names";
export { compare } from "./core/protocols/ordering";
export { caseEquals } from "./core/protocols/patterns";
export { treatAsValue } from "./core/protocols/treat-as-value";
export { truthy } from "./core/protocols/truth";
export { breakable, type Stop } from "./core/blocks/unwinding";
export { Enumerable, type WithEach } from "./enumerable/enumerable";
export type { Size } from "./enumerable/iteration/sizes";
export type { Each, Halves, Pending } from "./enumerable/types";
export type { ArithmeticSequence } from "./enumerator/arithmetic-sequence";
export type { Chain } from "./enumerator/chain";
export { Enumerator } from "./enumerator/enumerator";
export type { Lazy } from "./enumerator/lazy";
export type { Product } from "./enumerator/product";
export type { Yielder } from "./enumerator/yielder";
export { RubyHash } from "./hash/ruby-hash";
export { Random } from "./random/random";
export { range, Range } from "./range/range";
export { asArray } from "./kernel/as-array";
export { chars, downto, eachChar, step, times, upto } from "./kernel/counting";
export { fromJS, type FromJS } from "./kernel/from-js";
export { loop, p } from "./kernel/kernel";
export { proc } from "./dispatch/proc";
export { rb } from "./kernel/rb";
export { respondTo, send } from "./dispatch/send";
export { toEnum } from "./kernel/to-enum";
export type * from "./result-types";
export { RubySet } from "./set/ruby-set";
export { Data } from "./struct/data";
export { Struct } from "./struct/struct";
export type { DataClass, DataMethods, RecordMethods, StructClass } from "./struct/types";
