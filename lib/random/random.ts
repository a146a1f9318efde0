import { ArgumentError, FloatDomainError } from "../core/errors/errors";
import { checkLength } from "../core/errors/limits";
import { narrow } from "../core/numbers/arithmetic";
import { floatLike, type RubyFloat } from "../core/numbers/float";
import { isSmall } from "../core/numbers/integers";
import {
  isFloat,
  isInteger,
  isNumeric,
  type Numeric,
  type PlainNumber,
} from "../core/numbers/numeric";
import { include } from "../core/objects/modules";
import { toCount, toInteger, type Int } from "../core/protocols/coercion";
import { sameOrEquals } from "../core/protocols/equality";
import { toS } from "../core/protocols/inspect";
import { Range } from "../range/range";
import { Twister } from "./twister";

/** What `rand` takes: an upper bound that is never reached, or a range. */
type Bound = number | Range<number>;

function finite(value: unknown): number {
  if (value === null || !Number.isFinite(Number(value))) throw new FloatDomainError("Domain error");
  return Number(value);
}

function within(twister: Twister, range: Range<unknown>): Numeric | undefined {
  const first = range.begin();
  const last = range.end();
  if (isSmall(first) && isSmall(last)) {
    const span = last - first - Number(range.excludeEnd());
    return span < 0 ? undefined : first + twister.nextSmall(span);
  }
  if (isInteger(first) && isInteger(last)) {
    const span = BigInt(last) - BigInt(first) - BigInt(range.excludeEnd());
    if (span < 0n) return undefined;
    const value = BigInt(first) + twister.nextInteger(span);
    return typeof first === "bigint" ? value : narrow(value);
  }
  if (!isNumeric(first ?? last)) return toInteger(range);
  const span = finite(last) - finite(first);
  if (span < 0 || (span === 0 && range.excludeEnd())) return undefined;
  const offset = span && twister.nextFloat(!range.excludeEnd()) * span;
  return floatLike(offset + Number(first), first, last);
}

function below(twister: Twister, bound: unknown): Numeric | undefined {
  if (isSmall(bound) && bound > 0) return twister.nextSmall(bound - 1);
  if (bound === null) return undefined;
  if (isFloat(bound)) {
    // Ruby takes 0.0 for no bound.
    const limit = finite(bound);
    return limit < 0 ? undefined : floatLike(twister.nextFloat() * (limit || 1), bound);
  }
  const limit = toInteger(bound);
  if (limit <= 0) return undefined;
  const value = twister.nextInteger(BigInt(limit) - 1n);
  return typeof limit === "bigint" ? value : narrow(value);
}

let shared: Random | undefined;

/** The generator that is used where none is given. */
export function defaultRandom(): Random {
  return (shared ??= new Random());
}

/** Ruby's Random. The same seed gives the same numbers as in Ruby. It is not for secrets. */
export class Random {
  /** @internal */
  readonly "@twister": Twister;
  /** @internal */
  readonly "@seed": PlainNumber;

  constructor(seed: Int = Random.newSeed()) {
    this["@seed"] = toInteger(seed);
    this["@twister"] = new Twister(BigInt(this["@seed"]));
  }

  /**
   * `Random.new`: a generator with this seed, or with a fresh one.
   * @example Random.new(42).rand(100) // => 51
   */
  static new(seed?: Int): Random {
    return new Random(seed);
  }

  /**
   * `Random.new_seed`: an arbitrary seed.
   * @example typeof Random.newSeed() // => "bigint"
   */
  static newSeed(): bigint {
    const word = () => BigInt(Math.floor(Math.random() * 2 ** 32));
    return [word(), word(), word()].reduce((seed, next) => (seed << 32n) | next, word());
  }

  /**
   * `Random.srand`: seeds the generator that is used where none is given, and answers its old seed.
   * @example (Random.srand(42), rb([1, 2, 3, 4, 5]).shuffle()) // => [2, 5, 3, 1, 4]
   */
  static srand(seed?: Int): PlainNumber {
    const previous = defaultRandom().seed();
    shared = new Random(seed);
    return previous;
  }

  /**
   * `Random.rand`: {@link Random.prototype.rand} on the generator that is used where none is given.
   * @example Random.rand(range(7, 7)) // => 7
   */
  static rand(bound?: Bound): number;
  static rand(bound: bigint | Range<bigint>): bigint;
  static rand(bound: RubyFloat | Range<number | RubyFloat>): RubyFloat;
  static rand(bound?: unknown): unknown {
    return defaultRandom().rand(bound as Bound);
  }

  /**
   * `rand`: a Float below 1, a number below `bound`, or a number in a range.
   * @throws ArgumentError if there is no such number.
   * @example Random.new(42).rand() // => 0.3745401188473625
   */
  rand(bound?: Bound): number;
  rand(bound: bigint | Range<bigint>): bigint;
  rand(bound: RubyFloat | Range<number | RubyFloat>): RubyFloat;
  rand(bound?: unknown): unknown {
    const twister = this["@twister"];
    if (bound === undefined) return twister.nextFloat();
    const value = bound instanceof Range ? within(twister, bound) : below(twister, bound);
    if (value === undefined) throw new ArgumentError(`invalid argument - ${toS(bound)}`);
    return value;
  }

  /**
   * `bytes`: `count` random bytes.
   * @example [...Random.new(42).bytes(2)] // => [102, 220]
   */
  bytes(count: Int): Uint8Array {
    const length = toCount(toInteger(count), "negative string size (or size too big)");
    checkLength(length);
    let word = 0;
    return new Uint8Array(length).map(
      (_, i) => (word = i % 4 ? word >>> 8 : this["@twister"].nextWord()),
    );
  }

  /**
   * `seed`: the seed that the generator started from.
   * @example Random.new(42).seed() // => 42
   */
  seed(): PlainNumber {
    return this["@seed"];
  }

  /**
   * `dup`: a generator that goes on with the same numbers.
   * @example Random.new(42).dup().rand(100) // => 51
   */
  dup(): Random {
    const copy = new Random(this["@seed"]);
    copy["@twister"].state.set(this["@twister"].state);
    copy["@twister"].index = this["@twister"].index;
    return copy;
  }

  /**
   * `==`: whether both have the same seed and have got equally far.
   * @example Random.new(1).equals(Random.new(1)) // => true
   */
  equals(other: unknown): boolean {
    const fingerprint = ({ "@twister": { index, state } }: Random) => [index, ...state];
    return (
      other instanceof Random &&
      sameOrEquals([this["@seed"], fingerprint(this)], [other["@seed"], fingerprint(other)])
    );
  }
}

include(Random);
