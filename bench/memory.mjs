// Shows that long runs hold no more memory at their end than near their start.
import { createReadStream, createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream/promises";
import { Enumerator, range } from "ruby-enumerable";
import { rbAsync } from "ruby-enumerable/async";

const STEPS = 10_000_000;

/** @type {(name: string, run: (step: () => boolean) => unknown) => Promise<void>} */
async function watch(name, run) {
  /** @type {number[]} */
  const samples = [];
  let steps = 0;
  const started = performance.now();
  await run(() => {
    if (++steps % (STEPS / 10) === 0) {
      globalThis.gc?.();
      samples.push(process.memoryUsage().heapUsed / 2 ** 20);
    }
    return true;
  });
  if (steps !== STEPS) throw new Error(`${name} took ${steps} steps`);
  const seconds = (performance.now() - started) / 1000;
  console.log(
    `| ${[name, ...[samples[0], Math.max(...samples), seconds].map((n) => n.toFixed(1))].join(" | ")} |`,
  );
}

/** Ten million lines of 108 bytes. */
function* logChunks() {
  const line = (/** @type {number} */ n) =>
    `${n % 10 ? "INFO" : "WARN"} request ${n} `.padEnd(107, ".") + "\n";
  const chunk = range(1, 10_000).map(line).join();
  for (let i = 0; i < STEPS / 10_000; i++) yield chunk;
}

const lazy = () =>
  range(1, null)
    .lazy()
    .map((n) => n * 3)
    .select((n) => n % 2 === 0)
    .zip(range(0, null))
    .eachCons(2);
const product = () => Enumerator.product(range(1, 100), range(1, 100), range(1, 1000));

/** @type {(enumerator: { next(): unknown }, step: () => boolean) => void} */
function pull(enumerator, step) {
  for (let i = 0; i < STEPS; i++) if (enumerator.next()) step();
}

console.log(
  "| ten million steps of | heap after a tenth, MB | at most, MB | seconds |\n| --- | --: | --: | --: |",
);
await watch("a lazy pipeline, with `each`", (step) => lazy().take(STEPS).each(step));
await watch("a lazy pipeline, with `next`", (step) => pull(lazy(), step));
await watch("a product, with `each`", (step) => product().each(step));
await watch("a product, with `next`", (step) => pull(product(), step));

const folder = await mkdtemp(join(tmpdir(), "ruby-enumerable-"));
try {
  const path = join(folder, "big.log");
  await pipeline(logChunks, createWriteStream(path));
  await watch("a 1 GB log, through `rbAsync`", (step) =>
    rbAsync(createInterface({ input: createReadStream(path) }))
      .select(step)
      .map((line) => line.slice(0, 4))
      .tally(),
  );
} finally {
  await rm(folder, { recursive: true });
}
