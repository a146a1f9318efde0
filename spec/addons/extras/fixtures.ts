import fc from "fast-check";
import { Enumerator, inspect, sym } from "ruby-enumerable";
import { twin, type Log } from "../../support/oracle";

/** Few enough to repeat often, and including all that Ruby and JavaScript judge differently. */
export const value = fc.constantFrom<unknown>(
  null,
  false,
  0,
  "",
  1,
  1n,
  2.5,
  "a",
  sym("a"),
  [1],
  [1n],
  { k: 1 },
);

export const list = fc.array(value, { maxLength: 9 });

/** Expects `port` to answer as the Ruby lambda does, on 150 lists of arguments. */
export function agrees<A extends unknown[]>(
  ruby: string,
  args: fc.Arbitrary<A>,
  port: (...args: A) => unknown,
): void {
  const samples = fc.sample(args, { numRuns: 150, seed: 5 });
  twin(
    `define = ${ruby}\n${inspect(samples)}.each { |args| log args.inspect, define.(*args) }; nil`,
    (log) => {
      for (const sample of samples) log(inspect(sample), port(...sample));
    },
  );
}

/** Repeats `elements` without end, noting each that is read, and that it is closed. */
export function watched<T>(log: Log, ...elements: T[]): Enumerator<T> {
  return new Enumerator(function* () {
    try {
      for (;;) for (const element of elements) yield log(element);
    } finally {
      log("closed");
    }
  });
}

/** {@link watched} in Ruby. */
export const WATCHED = `watched = ->(*all) { Enumerator.new { |y| begin; all.cycle { y << log(it) }; ensure log "closed"; end } }`;
