// The process of one contender at one size. It answers the requests of measure.mjs.
import { createRequire } from "node:module";
import { answerOf } from "./answers.mjs";
import { loadWorkloads } from "./catalogue.mjs";
import { profile } from "./profiling.mjs";
import { settle } from "./timing.mjs";
import { warmUp } from "./warm-up.mjs";

const contender = /** @type {import("./catalogue.mjs").Contender} */ (process.argv[2]);
// Opal adds its methods to the built-in prototypes, so no other contender may load it.
if (contender === "opal") createRequire(import.meta.url)("opal-runtime");

await warmUp(contender);
const workloads = await loadWorkloads(Number(process.argv[3]));
/** @type {Map<string, () => number>} */
const timers = new Map();

/** @param {import("./measure.mjs").Request} request */
function serve({ verb, id }) {
  const calls = workloads.find((workload) => workload.id === id)?.calls;
  const call = calls?.[contender];
  if (!call) throw new Error("no such workload");
  if (verb === "answer") return answerOf(calls, call);
  const timer = timers.get(id) ?? settle(call);
  timers.set(id, timer);
  return verb === "profile" ? profile(call, timer()) : timer();
}

process.on("message", async (/** @type {import("./measure.mjs").Request} */ request) => {
  try {
    process.send?.({ value: await serve(request) });
  } catch (error) {
    process.send?.({ error: String(error) });
  }
});
process.send?.({});
