import "./runtime/link";

export { RubyArray } from "./array/ruby-array";
export { Comparable, type ComparableMethods } from "./comparable/comparable";
export type { Block, Comparator } from "./core/block-types";
export { values, type Values } from "./core/blocks";
export { toJS, type ToJS } from "./core/conversion";
export { eql, equals } from "./core/equality";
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
} from "./core/errors";
export { inspect, toS } from "./core/inspect";
export { sym } from "./core/names";
export { compare } from "./core/ordering";
export { caseEquals } from "./core/patterns";
export { truthy } from "./core/truth";
export { breakable, type Stop } from "./core/unwinding";
export { Enumerable, type WithEach } from "./enumerable/enumerable";
export type { Size } from "./enumerable/sizes";
export type { Each, Pending } from "./enumerable/types";
export type { ArithmeticSequence } from "./enumerator/arithmetic-sequence";
export type { Chain } from "./enumerator/chain";
export { Enumerator } from "./enumerator/enumerator";
export type { Lazy } from "./enumerator/lazy";
export type { Product } from "./enumerator/product";
export type { Yielder } from "./enumerator/yielder";
export { RubyHash } from "./hash/ruby-hash";
export { Random } from "./random/random";
export { range, Range } from "./range/range";
export { chars, downto, eachChar, step, times, upto } from "./runtime/counting";
export { loop, p } from "./runtime/kernel";
export { proc } from "./runtime/proc";
export { rb } from "./runtime/rb";
export { respondTo, send } from "./runtime/send";
export { toEnum } from "./runtime/to-enum";
export { RubySet } from "./set/ruby-set";
