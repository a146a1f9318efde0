// Our side of the benchmark: a request on each line of input, and a reply on each line of output.
import { createInterface } from "node:readline";
import { profile } from "../profiling.mjs";
import { WORKLOADS } from "./catalogue.js";
import type { Reply, Request, Workload } from "./workload.js";

/** As in Ruby, each workload has a loop of its own. The comment keeps the engine from sharing it. */
function passOf({ id, run }: Workload, subjects: unknown[]): () => unknown {
  const body = `// ${id}
    return function pass() {
      let kept, y = subjects[0];
      for (let i = subjects.length - 1; i >= 0; i--) {
        const x = subjects[i];
        kept = run(x, y);
        y = x;
      }
      return kept;
    };`;
  return new Function("run", "subjects", body)(run, subjects);
}

const prepared = new Map(
  WORKLOADS.map((workload) => {
    const data: unknown[] = JSON.parse(JSON.stringify(workload.data));
    const subjects = data.map(workload.make);
    return [workload.id, { run: workload.run, subjects, pass: passOf(workload, subjects) }];
  }),
);

function milliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function serve(request: Request): Promise<unknown> {
  if (request.verb === "list" || request.verb === "define") return WORKLOADS;
  const { run, subjects, pass } = prepared.get(request.id)!;
  if (request.verb === "answer") {
    return subjects.map((x, i) => run(x, subjects[(i + 1) % subjects.length]));
  }
  const start = milliseconds();
  for (let i = 0; i < request.count; i++) pass();
  const time = milliseconds() - start;
  if (request.verb === "time") return time;
  return profile(pass, (time * 1e6) / request.count, { duration: 1000, shown: 20 });
}

function reply(message: Reply): void {
  console.log(
    JSON.stringify(message, (_, value) => (typeof value === "bigint" ? Number(value) : value)),
  );
}

// An application calls many methods, so the library meets every workload before any is timed.
for (const { pass } of prepared.values()) for (let i = 0; i < 3; i++) pass();

reply({ value: `Node ${process.versions.node}` });
createInterface(process.stdin).on("line", (line) => {
  serve(JSON.parse(line)).then(
    (value) => reply({ value }),
    (error) => reply({ error: String(error) }),
  );
});
