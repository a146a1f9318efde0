import { loop, p, proc, rb, RubyArray, RubyHash, Struct } from "ruby-enumerable";
import { center, divmod, format } from "ruby-enumerable/scalars";

class Job extends Struct.new("name", "minutes", "needs", "start", { keywordInit: true })<
  [string, number, string[], number | null]
> {
  finish() {
    return (this.start ?? 0) + this.minutes;
  }
}

const clock = (minutes: number) => format("%02d:%02d", ...divmod(9 * 60 + minutes, 60));

export function schedule(list: { name: string; minutes: number; needs: string[] }[]) {
  const jobs = rb(list).toH((fields) => [fields.name, new Job(fields)]);
  const freeAt = rb([0, 0]);
  const plan = RubyHash.new<number, RubyArray<Job>>((hash, worker) => hash.set(worker, rb([])));
  loop((stop) => {
    const job = jobs
      .values()
      .reject(proc("start"))
      .select((waiting) => rb(waiting.needs).all((name) => jobs.fetch(name).start))
      .maxBy(proc("minutes"));
    if (!job) return stop();

    const worker = freeAt.eachIndex().minBy((i) => freeAt.fetch(i)) ?? 0;
    job.start = rb([
      freeAt.fetch(worker),
      ...jobs.fetchValues(...job.needs).map(proc("finish")),
    ]).max();
    freeAt.set(worker, job.finish());
    plan.get(worker).push(job);
  });
  return plan;
}

const plan = schedule([
  { name: "fetch", minutes: 20, needs: [] },
  { name: "compile", minutes: 75, needs: ["fetch"] },
  { name: "lint", minutes: 15, needs: ["fetch"] },
  { name: "docs", minutes: 40, needs: [] },
  { name: "test", minutes: 50, needs: ["compile"] },
  { name: "ship", minutes: 10, needs: ["test", "lint", "docs"] },
]);
plan.each((worker, queue) => {
  console.log(center(` worker ${worker + 1} `, 24, "-"));
  queue.each((job) =>
    console.log(format("%-10s%s - %s", job.name, clock(job.start ?? 0), clock(job.finish()))),
  );
  p(queue.sliceWhen((a, b) => a.finish() !== b.start).map((run) => rb(run).map(proc("name"))));
});
