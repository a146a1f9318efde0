import { isDeepStrictEqual } from "node:util";
import type { Side } from "./sides.js";
import type { Description } from "./workload.js";

/** The best times of a workload, in nanoseconds of the processor for a call or a job. */
export interface Result {
  id: string;
  group: string;
  ours: number;
  ruby: number;
}

/** In milliseconds. A round is long enough to pay for its share of collecting garbage. */
const ROUND = { job: 100, call: 20 };

/** Tells Ruby of a workload, and raises unless both sides give one answer. */
export async function check(workload: Description, ours: Side, ruby: Side): Promise<void> {
  await ruby.ask({ verb: "define", workload });
  const request = { verb: "answer", id: workload.id } as const;
  const answers = [await ours.ask(request), await ruby.ask(request)];
  if (isDeepStrictEqual(answers[0], answers[1])) return;
  const [left, right] = answers.map((answer) => JSON.stringify(answer));
  const first = left.split("").findIndex((unit, i) => unit !== right[i]);
  const near = (text: string) => text.slice(Math.max(first - 40, 0), first + 40);
  throw new Error(`we answer …${near(left)}…, and Ruby …${near(right)}…`);
}

/** How many passes fill a round. Finding that out gives the engine time to compile them. */
export async function passesPerRound({ id, file }: Description, side: Side): Promise<number> {
  const round = file ? ROUND.job : ROUND.call;
  let count = 1;
  for (let spent = 0; spent < 3 * round;) {
    const time = await side.ask<number>({ verb: "time", id, count });
    count = Math.ceil(count * Math.min(4, round / time));
    spent += time;
  }
  return count;
}

/** Times a workload on both sides, which take turns. */
export async function measure(
  workload: Description,
  sides: [ours: Side, ruby: Side],
  rounds: number,
): Promise<Result> {
  const { id, group, data } = workload;
  const counts = [
    await passesPerRound(workload, sides[0]),
    await passesPerRound(workload, sides[1]),
  ];
  const best = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    for (const [i, count] of counts.entries()) {
      const time = await sides[i].ask<number>({ verb: "time", id, count });
      best[i] = Math.min(best[i], (time * 1e6) / count / data.length);
    }
  }
  return { id, group, ours: best[0], ruby: best[1] };
}
