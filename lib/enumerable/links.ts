import type { RubyArray } from "../array/ruby-array";
import type { Fn } from "../core/objects/kinds";
import type { Store } from "../core/storage/store";
import type { Table } from "../core/storage/table";
import type { Chain } from "../enumerator/chain";
import type { Enumerator } from "../enumerator/enumerator";
import type { Lazy } from "../enumerator/lazy";
import type { Origin } from "../enumerator/origin";
import type { RubyHash } from "../hash/ruby-hash";
import type { RubySet } from "../set/ruby-set";
import type { Call } from "./iteration/method";
import type { Source } from "./iteration/source";

/**
 * The one place where a lower layer reaches a higher one.
 *
 * Enumerable answers Arrays, Hashes and Enumerators that themselves include it, and calls methods
 * by name. It does so through these functions, which `kernel/link.ts` supplies.
 */
export interface Links {
  /** Takes over an array that nothing else refers to. */
  array<T>(elements: T[]): RubyArray<T>;
  view<T>(store: Store<T>): RubyArray<T>;
  hash<K, V>(entries: Table<K, V>): RubyHash<K, V>;
  set<T>(members: Table<T, null>): RubySet<T>;
  /** What a blockless call answers: a Lazy if the receiver is one. */
  enumerator(receiver: unknown, call: Call, source: Source): Enumerator<unknown>;
  /** An Enumerator that shows as one made by `Enumerator.new`. */
  generated(source: Source): Enumerator<unknown>;
  lazy(receiver: unknown): Lazy<unknown>;
  lazyOf(origin: Origin): Lazy<unknown>;
  chain(parts: unknown[]): Chain<unknown>;
  toEnum(receiver: unknown, args: unknown[]): Enumerator<unknown>;
  /** The iteration that calling a method with a block performs. */
  methodSource(receiver: unknown, name: string, args: readonly unknown[]): Source;
  /** Calls a method by its name in either spelling. */
  invoke(receiver: unknown, name: string, args: readonly unknown[], block?: Fn): unknown;
  /** {@link invoke} with one argument, for many calls: it looks the name up once for each class. */
  operator(name: string): Operator;
}

/** Calls a method with one argument. `onIntegers` is what that comes to for an Integer. */
export type Operator = ((receiver: unknown, argument: unknown) => unknown) & { onIntegers?: Fn };

export const links = {} as Links;
