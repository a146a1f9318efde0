// A user's code, written against 0.3.0.
import {
  asArray,
  Enumerator,
  fromJS,
  inspect,
  isArray,
  isHash,
  proc,
  range,
  rb,
  RubyArray,
  RubyHash,
  RubySet,
  toJS,
  treatAsValue,
} from "ruby-enumerable";
import "ruby-enumerable/active-support";
import { rbAsync } from "ruby-enumerable/async";
import { add, div, divide, round } from "ruby-enumerable/scalars";
import { openRuby, PortMismatch } from "ruby-enumerable/verify";

function shows(value: unknown, shown: string): void {
  if (inspect(value) !== shown) throw new Error(`${inspect(value)} is not ${shown}`);
}

// Nested data, and values.
export const settings = fromJS({ name: "shop", db: { pool: 5 } });
export const pool: number = settings.fetch("db").fetch("pool");
export const record: Record<string, number> = rb({ a: 1 }).toObject();
export const map: Map<string, number> = rb({ a: 1 }).toMap();
export const count = (value: unknown): number =>
  isHash(value) ? rb(value).keys().size() : isArray(value) ? rb(value).size() : 1;
export const sizes: RubyArray<number> = rb([1, 2, 3])
  .partition(proc("odd?"))
  .map(rb)
  .map((half) => half.sum());
shows([pool, count(new Map()), sizes, asArray(null)], "[5, 0, [4, 2], []]");

class Code {
  constructor(readonly text: string) {}
}
treatAsValue(Code, { key: (code) => code.text.toLowerCase() });
shows(RubySet.of(new Code("a"), new Code("A")).size(), "1");
shows(round(divide(-100, rb([0.5, 1.5, 1]).inject(0, add)), 2), "-33.33");

export async function check(): Promise<boolean> {
  const ruby = await openRuby({ source: "def half(n) = n / 2" });
  const verified = ruby.verify("method(:half)", (n: number) => div(n, 2), { examples: [[4]] });
  return verified
    .then(
      () => true,
      (error: unknown) => !(error instanceof PortMismatch),
    )
    .finally(() => ruby.close());
}

// Generic functions with no annotation, so that the compiler has to name what is not resolved yet.
export const ofArrays = <T, U>(xs: RubyArray<T>, other: U, depth: number) =>
  [
    [xs.flatten(), xs.flatten(1), xs.flatten(depth), xs.compact(), xs.dig(0, "a")],
    [xs.filterMap((x) => x), xs.flatMap((x) => x), xs.map((x) => x ?? undefined), xs.map(rb)],
    [xs.grep(String), xs.grepV(null), xs.grep(other), xs.grepV(other), xs.zip(xs), xs.toH()],
    [xs.sum(), xs.sum(other), xs.inject("+"), xs.map(proc("first")), xs.map(proc("name"))],
    [xs.flatMap().withIndex((x) => x), xs.lazy().flatMap((x) => x), xs.toSet().flatten()],
  ] as const;
export const ofHashes = <K, V>(hash: RubyHash<K, V>, key: K, value: V) =>
  [
    [hash.dig(key, 0), hash.compact(), hash.invert(), hash.merge(hash), hash.flatten()],
    [hash.toProc(), hash.toH((k) => [k, value]), toJS(hash), fromJS(value), asArray(value)],
    [fromJS({ key, count: 1 }), range(key, key), Enumerator.product([key], hash).next()],
  ] as const;
export const ofRails = <T extends { id: number }, V>(xs: RubyArray<T>, hash: RubyHash<V, V>) =>
  [
    [xs.compactBlank(), xs.including(hash), xs.minimum("id"), RubyArray.wrap(xs.first())],
    [hash.deepStringifyKeys(), hash.symbolizeKeys(), hash.deepTransformValues(String)],
  ] as const;
export const ofOthers = <T, N extends number>(xs: T[], n: N) =>
  [rbAsync(xs).flatMap((x) => x), rbAsync(xs).sum(), round(n, 2), add(n, n), div(n, 2)] as const;
export const namesOf = <T extends { name: string }>(xs: T[]): RubyArray<string> =>
  rb(xs).map(proc("name"));
