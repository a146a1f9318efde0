// The fixed pieces of programs, each in Ruby and in TypeScript. runtime.rb has the Ruby classes.
import {
  Comparable,
  compare,
  Data,
  Enumerable,
  Enumerator,
  equals,
  inspect,
  lambda,
  loop,
  Random,
  Range,
  RubyArray,
  RubyFloat,
  RubyHash,
  RubySet,
  send,
  Struct,
} from "ruby-enumerable";

/** An object that is nothing but one conversion method. */
class Duck {
  constructor(method: string, result: unknown) {
    Object.assign(this, { [method]: () => result });
  }

  inspect() {
    return "duck";
  }

  toS() {
    return "a duck";
  }
}

/** A user's value class, with every protocol that a collection may ask for. */
class Rank extends Comparable() {
  constructor(readonly n: number) {
    super();
  }

  compare(other: unknown) {
    return other instanceof Rank ? compare(this.n, other.n) : null;
  }

  eql(other: unknown) {
    return other instanceof Rank && this.n === other.n;
  }

  hash() {
    return this.n;
  }

  succ() {
    return new Rank(this.n + 1);
  }

  inspect() {
    return `rank${this.n}`;
  }

  toS() {
    return `rank ${this.n}`;
  }
}

// A bundler renames a class that refers to itself.
Object.defineProperty(Rank, "name", { value: "Rank" });

class List extends RubyArray {}
class Dictionary extends RubyHash {}
class Bag extends RubySet {}
class Couple extends Struct.new("a", "b") {}
class Point extends Data.define("a", "b") {}

function tied<T>(value: T, name: string, ...before: unknown[]): T {
  send(value, name, [...before, value]);
  return value;
}

type Fixture = [ruby: string, make: (receiver: unknown) => unknown];

export const FIXTURES = {
  receiver: ["r", (receiver) => receiver],
  toInt: ["duck(:to_int, 2)", () => new Duck("toInt", 2)],
  badInt: ['duck(:to_int, "2")', () => new Duck("toInt", "2")],
  toAry: ["duck(:to_ary, [1, 2])", () => new Duck("toAry", [1, 2])],
  nilAry: ["duck(:to_ary, nil)", () => new Duck("toAry", null)],
  badAry: ["duck(:to_ary, 1)", () => new Duck("toAry", 1)],
  toStr: ['duck(:to_str, "b")', () => new Duck("toStr", "b")],
  toHash: ["duck(:to_hash, {1 => 2})", () => new Duck("toHash", RubyHash.of(1, 2))],
  callable: ["duck(:call, 3)", () => new Duck("call", 3)],
  rank1: ["Rank.new(1)", () => new Rank(1)],
  rank2: ["Rank.new(2)", () => new Rank(2)],
  rank4: ["Rank.new(4)", () => new Rank(4)],
  cyclicArray: ["[1].tap { it << it }", () => tied([1], "<<")],
  cyclicHash: ["{}.tap { it[1] = it }", () => tied(RubyHash.new(), "[]=", 1)],
  record: ['{"a" => 1, "b" => nil}', () => ({ a: 1, b: null })],
  epoch: ["Time.at(0).utc", () => new Date(0)],
  later: ["Time.at(3).utc", () => new Date(3000)],
  regexp: ["/a/", () => /a/],
  proc: ["PROC", () => PROC],
  lambda: ["LAMBDA", () => LAMBDA],
  pairLambda: ["PAIR_LAMBDA", () => PAIR_LAMBDA],
  random: ["Random.new(42)", () => new Random(42)],
  bigRandom: ["Random.new(2**64 + 5)", () => new Random(2n ** 64n + 5n)],
  loop: ["loop", () => loop()],
  yielder: ["Enumerator::Yielder.new { |*a| a }", () => new Enumerator.Yielder((...a) => a)],
  Numeric: ["Numeric", () => Number],
  Float: ["Float", () => RubyFloat],
  String: ["String", () => String],
  Symbol: ["Symbol", () => Symbol],
  Comparable: ["Comparable", () => Comparable],
  Enumerable: ["Enumerable", () => Enumerable],
  Array: ["Array", () => RubyArray],
  Hash: ["Hash", () => RubyHash],
  Set: ["Set", () => RubySet],
  List: ["List", () => List],
  Dictionary: ["Dictionary", () => Dictionary],
  Bag: ["Bag", () => Bag],
  Couple: ["Couple", () => Couple],
  Point: ["Point", () => Point],
  Range: ["Range", () => Range],
  Random: ["Random", () => Random],
  Enumerator: ["Enumerator", () => Enumerator],
  Lazy: ["Enumerator::Lazy", () => Enumerator.Lazy],
  Chain: ["Enumerator::Chain", () => Enumerator.Chain],
  Product: ["Enumerator::Product", () => Enumerator.Product],
  Yielder: ["Enumerator::Yielder", () => Enumerator.Yielder],
} satisfies Record<string, Fixture>;

const PROC = (value: unknown) => equals(value, 1);
const LAMBDA = lambda(PROC);
const PAIR_LAMBDA = lambda((_: unknown, second: unknown) => second);

/** `a` and `b` are the block's first two parameters, and `n` counts the calls of all blocks. */
type Answer = [ruby: string, answer: (a: unknown, b: unknown, n: number) => unknown];

export const ANSWERS = {
  first: ["a", (a) => a],
  second: ["b", (_, b) => b],
  pair: ["[b, a]", (a, b) => [b, a]],
  numbered: ["[n % 3, a]", (a, _, n) => [n % 3, a]],
  nil: ["nil", () => null],
  true: ["true", () => true],
  false: ["false", () => false],
  zero: ["0", () => 0],
  alone: [":_alone", () => Symbol.for("_alone")],
  reserved: ["n.odd? ? :_separator : :_x", (_a, _b, n) => Symbol.for(n % 2 ? "_separator" : "_x")],
  alternate: ["n.odd?", (_a, _b, n) => n % 2 === 1],
  early: ["n < 3", (_a, _b, n) => n < 3],
  late: ["n > 2", (_a, _b, n) => n > 2],
  falling: ["-n", (_a, _b, n) => -n],
  scattered: ["n * 37 % 101", (_a, _b, n) => (n * 37) % 101],
  thirds: ["n % 3 - 1", (_a, _b, n) => (n % 3) - 1],
  fraction: ["n + 0.1", (_a, _b, n) => n + 0.1],
  text: ["-a.inspect[0, 12]", (a) => [...inspect(a)].slice(0, 12).join("")],
  big: ["(a <=> 2) == 1", (a) => compare(a, 2) === 1],
  towards: ["2 <=> a", (a) => compare(2, a)],
  plus: ["a + b", (a, b) => send(a, "+", [b])],
  lazy: ["[0, n].lazy", (_a, _b, n) => send([0, n], "lazy")],
  ascending: ["a <=> b", (a, b) => compare(a, b)],
  descending: ["b <=> a", (a, b) => compare(b, a)],
  yielding: [
    "m = n; a.yield(b, m); a << m",
    (a, b, n) => (send(a, "yield", [b, n]), send(a, "<<", [n])),
  ],
} satisfies Record<string, Answer>;

/** These order elements, and log nothing: which pairs a sort compares is not specified. */
export const COMPARATORS: readonly string[] = ["ascending", "descending"];
