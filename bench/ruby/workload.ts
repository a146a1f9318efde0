/** What both sides are told of a workload. Its `data` travels as JSON, with Symbols for Ruby's keys. */
export interface Description {
  id: string;
  group: string;
  data: unknown[];
  /** A job's file, which defines `run`. */
  file?: string;
  /** Ruby that turns a datum `x` into a subject, before any timing. */
  making: string;
  /** Ruby that is timed for each subject `x`. `y` is the subject after it. */
  source: string;
}

export interface Workload extends Description {
  make(datum: unknown): unknown;
  run(x: unknown, y: unknown): unknown;
}

/** A side does `count` passes over the subjects for `time`, and answers the processor's milliseconds. */
export type Request =
  | { verb: "list" }
  | { verb: "define"; workload: Description }
  | { verb: "answer"; id: string }
  | { verb: "time" | "profile"; id: string; count: number };

export type Reply = { value: unknown; error?: undefined } | { error: string };

/** So many subjects make a pass of single calls long enough to hide the cost of starting it. */
const PASS = 32;

/** Single calls on the same subjects, by their Ruby. */
type Calls<T> = Record<string, (x: T, y: T) => unknown>;

/** Workloads whose subjects are made from data. The subjects vary, so no engine can fold a call. */
export function callsOnMade<D, T>(
  group: string,
  data: D[],
  [making, make]: [ruby: string, ours: (x: D) => T],
  calls: Calls<T>,
): Workload[] {
  const repeated = Array.from({ length: PASS }, (_, i) => data[i % data.length]);
  return Object.entries(calls).map(([source, run]) => {
    return { id: `${group}: ${source}`, group, data: repeated, making, make, source, run };
  });
}

export function callsOn<T>(group: string, data: T[], calls: Calls<T>): Workload[] {
  return callsOnMade(group, data, ["x", (x) => x], calls);
}

/** A whole job: `jobs/NAME.rb` and its port. */
export function job<T>(name: string, port: { input(): T; run(input: T): unknown }): Workload {
  return {
    id: name,
    group: "jobs",
    data: [port.input()],
    file: `jobs/${name}.rb`,
    making: "x",
    make: (input) => input,
    source: "run(x)",
    run: port.run,
  };
}
