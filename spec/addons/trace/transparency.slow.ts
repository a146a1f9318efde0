import fc from "fast-check";
import {
  breakable,
  Enumerable,
  Enumerator,
  range,
  rb,
  respondTo,
  send,
  values,
} from "ruby-enumerable";
import { trace, type TraceOptions } from "ruby-enumerable/trace";
import { ARRAY, HASH, LAZY, RANGE, SET } from "../../../lib/dispatch/tables/collections";
import { transcript, type Log } from "../../support/oracle";

// A traced run must log, answer and raise exactly what the same code does untraced.

type Blocking = "none" | "one" | "two" | "raises" | "breaks";
type Call = [name: string, args: unknown[], block: Blocking];

const SOURCES: Record<string, (log: Log) => object> = {
  array: () => rb([3, 1, null, 2, 1]),
  pairs: () =>
    rb([
      [1, 2],
      [3, 4],
      [5, 6],
    ]),
  hash: () => rb({ a: 1, b: 2 }),
  set: () => rb(new Set([2, 1, 3])),
  range: () => range(1, 4),
  sequence: () => range(1, 7).step(2),
  chain: () => range(1, 2).chain([3]),
  product: () => Enumerator.product([1, 2], [3, 4]),
  lazy: (log) =>
    range(1, 4)
      .lazy()
      .map((n) => log(n)),
  generator: (log) =>
    new Enumerator<unknown>(function* () {
      try {
        for (const item of [1, values(2, 3), values(), [4, 5]]) log("heard", yield item);
        return "done";
      } catch (error) {
        throw log(error);
      } finally {
        log("closed");
      }
    }),
  callback: (log) =>
    new Enumerator((y) => {
      for (const n of [1, 2, 3]) log("heard", y.yield(n, -n));
    }),
  mixin: (log) =>
    new (class Own extends Enumerable()<number> {
      override each(block: (n: number) => unknown) {
        for (const n of [2, 1, 3]) log("heard", block(n));
        return "done";
      }
    })(),
};

/** Their answers differ from run to run, or never come. */
const UNREPEATABLE = /^(?:hash|sample|shuffle!?|cycle)$/;

const NAMES = [
  ...new Set([ARRAY, HASH, SET, RANGE, LAZY].flatMap((table) => [...table.keys()])),
].filter((name) => !UNREPEATABLE.test(name));

const named = (names: string, args: unknown[], block: Blocking) =>
  names.split(/\s+/).map((name): Call => [name, args, block]);

const LINKS: Call[] = [
  ...named(
    "lazy lazy lazy each each_with_index with_index map select group_by each_entry eager compact uniq dup",
    [],
    "none",
  ),
  ...named("each_slice each_cons take drop cycle each_with_object", [2], "none"),
  ...named("zip chain", [[7, 8]], "none"),
  ...(["one", "two", "raises", "breaks"] as const).flatMap((block) =>
    named(
      "map flat_map select filter_map take_while with_index chunk_while slice_before",
      [],
      block,
    ),
  ),
];

const ENDS: Call[][] = [
  ...named("to_a first size inspect", [], "none").map((call) => [call]),
  [["first", [2], "none"]],
  ...(["one", "two", "raises", "breaks"] as const).map((block) => named("each", [], block)),
  [
    ...named("peek next", [], "none"),
    ["feed", [9], "none"],
    ...named("next_values rewind next next next next next", [], "none"),
  ],
];

function blockFor(blocking: Blocking, log: Log, stop: (value: unknown) => never) {
  let calls = 0;
  const answer = (...given: unknown[]) => {
    log(blocking, ...given);
    if (++calls === 2 && blocking === "raises") throw new Error("from the block");
    if (calls === 2 && blocking === "breaks") stop("broke");
    return [[calls, 0], null, calls][(calls - 1) % 3];
  };
  if (blocking === "none") return undefined;
  return blocking === "two" ? (a: unknown, b: unknown) => answer(a, b) : answer;
}

function perform(source: object, links: Call[], ends: Call[], log: Log): unknown {
  return breakable((stop) => {
    const call = (receiver: unknown, [name, args, blocking]: Call) =>
      send(receiver, name, structuredClone(args), blockFor(blocking, log, stop));
    const last = links.reduce<unknown>(
      (receiver, link) => (respondTo(receiver, link[0]) ? call(receiver, link) : receiver),
      source,
    );
    for (const end of ends) if (respondTo(last, end[0])) log(call(last, end));
    return [last === source, last];
  });
}

/** Expects both runs to agree, and answers how many steps were recorded. */
function compareRuns(source: string, links: Call[], ends: Call[], options?: TraceOptions): number {
  let count = 0;
  const traced = transcript((log) => {
    const { outcome, steps } = trace(
      (watch) => perform(watch(SOURCES[source](log)), links, ends, log),
      options,
    );
    count = steps.length;
    if (outcome.status === "raised") throw outcome.error;
    return outcome.status === "returned" && outcome.result;
  });
  const label = JSON.stringify([source, links, ends]);
  expect(label + traced).toBe(
    label + transcript((log) => perform(SOURCES[source](log), links, ends, log)),
  );
  return count;
}

describe("a traced run", () => {
  it.each(Object.keys(SOURCES))("is the untraced one for every method of a %s source", (source) => {
    const receiver = SOURCES[source]((value) => value!);
    let steps = 0;
    for (const name of NAMES.filter((name) => respondTo(receiver, name))) {
      for (const args of [[], [2], [[1, 2]]]) {
        for (const block of ["none", "two"] as const) {
          steps += compareRuns(source, [[name, args, block]], named("to_a", [], "none"));
        }
      }
    }
    expect(steps).toBeGreaterThan(500);
  });

  it("is the untraced one for any chain, however it is read and wherever the limit falls", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(SOURCES)),
        fc.array(fc.constantFrom(...LINKS), { maxLength: 5 }),
        fc.boolean(),
        fc.constantFrom(...ENDS),
        fc.oneof(fc.constant(1000), fc.nat(30)),
        (source, links, isLazy, ends, limit) => {
          compareRuns(source, isLazy ? [["lazy", [], "none"], ...links] : links, ends, { limit });
        },
      ),
      { numRuns: 1000 },
    );
  });
});
