import { Comparable, Enumerable, Enumerator, values } from "ruby-enumerable";
import type { Log } from "../support/oracle";

// Each fixture comes with the Ruby that defines its twin, under the same name in capitals.

/** What `run` answers, or the message of its error, like Ruby's `(run rescue $!.message)`. */
export function attempt<T>(run: () => T): T | string {
  try {
    return run();
  } catch (error) {
    return (error as Error).message;
  }
}

export const COUNTED = `def counted(n) = Enumerator.new(n) { |y| 1.upto(n) { y << log(it) }; log(:done) }`;

/** Counts from 1, and logs each value as it is made. */
export function counted(log: Log, limit: number) {
  return new Enumerator(limit, function* () {
    for (let n = 1; n <= limit; n++) yield log(n);
    return log(Symbol.for("done"));
  });
}

export const GUARDED = `guarded = Enumerator.new { |y| begin; 1.upto(5) { y << it }; ensure; log("closed"); end }`;

/** Counts to 5, and logs when it is closed. */
export function guarded(log: Log) {
  return new Enumerator(function* () {
    try {
      for (let n = 1; n <= 5; n++) yield n;
    } finally {
      log("closed");
    }
  });
}

export const SEVERAL = `several = Enumerator.new { |y| y.yield; y.yield(1); y.yield(2, 3); y.yield([4, 5]); y.yield(nil); y.yield([]); nil }`;

/** Yields no values, one, two, and arrays that could be mistaken for them. */
export function several() {
  return new Enumerator<unknown>(function* () {
    yield* [values(), 1, values(2, 3), [4, 5], null, []];
  });
}

export const INT = `def int(n) = Object.new.tap { |o| s = self; o.define_singleton_method(:to_int) { s.log("to_int"); n }; def o.inspect = "int" }`;

/** An object that is an Integer only by conversion. */
export function int(log: Log, n: number) {
  return new (class {
    toInt() {
      log("to_int");
      return n;
    }
    inspect() {
      return "int";
    }
  })();
}

export const PART = `s = self; part = Class.new { include Enumerable
  def initialize(name, size = 1) = (@name, @size = name, size)
  define_method(:each) { |*args, &block| s.log("each", @name, *args); block.call(@name); nil }
  define_method(:size) { s.log("size", @name); @size }
  define_method(:rewind) { s.log("rewind", @name) }
  def inspect = @name }`;

/** A collection of just its name, which logs every call that it gets. */
export class Part extends Enumerable()<string> {
  constructor(
    readonly log: Log,
    readonly name: string,
    readonly length: unknown = 1,
  ) {
    super();
  }

  override *each(...args: unknown[]) {
    this.log("each", this.name, ...args);
    yield this.name;
  }

  size() {
    this.log("size", this.name);
    return this.length;
  }

  rewind() {
    this.log("rewind", this.name);
  }

  inspect() {
    return this.name;
  }
}

export const VERSION = `s = self; version = Class.new { include Comparable; attr_reader :n
  def initialize(n) = @n = n
  define_method(:<=>) { |other| other.is_a?(self.class) ? (s.log("<=>", n, other.n); n <=> other.n) : nil }
  define_method(:succ) { s.log("succ", n); self.class.new(n + 1) }
  def +(more) = self.class.new(n + more)
  def inspect = "v#{n}" }
  Version = version; v = ->(n) { version.new(n) }`;

/** An ordered value with a successor, which logs its comparisons and steps. */
export class Version extends Comparable() {
  constructor(
    readonly log: Log,
    readonly n: number,
  ) {
    super();
  }

  compare(other: unknown) {
    if (!(other instanceof Version)) return null;
    this.log("<=>", this.n, other.n);
    return Math.sign(this.n - other.n);
  }

  succ() {
    this.log("succ", this.n);
    return new Version(this.log, this.n + 1);
  }

  plus(more: number) {
    return new Version(this.log, this.n + more);
  }

  inspect() {
    return `v${this.n}`;
  }
}

export const KEY = `key = Class.new { attr_reader :id
  def initialize(id, tag = "") = (@id, @tag = id, tag)
  def hash = id % 2
  def eql?(other) = other.is_a?(self.class) && id == other.id
  def inspect = "k#{id}#{@tag}" }`;

/** A key with a poor hash. The tag tells equal keys apart. */
export class Key {
  constructor(
    readonly id: number,
    readonly tag = "",
  ) {}

  hash() {
    return this.id % 2;
  }

  eql(other: unknown) {
    return other instanceof Key && this.id === other.id;
  }

  inspect() {
    return `k${this.id}${this.tag}`;
  }
}
