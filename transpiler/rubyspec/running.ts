// Runs the examples of one file, translated or on a real Ruby.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { note, RunError, type Example, type Message } from "./examples";
import { modulesOf } from "./modules";
import type { Work } from "./worker";

// These are paths from the bundle, in transpiler/dist.
const MSPEC = join(__dirname, "../rubyspec/mspec.rb");
const WORKER = join(__dirname, "rubyspec-worker.cjs");

const SILENCE_MS = 10_000;
const LIMITS = { stackSizeMb: 6, maxOldGenerationSizeMb: 1024 };

/** A worker that hangs or dies costs its example, and a new one goes on from the next. */
export async function runTranslated(file: string, examples: Example[] = []): Promise<Example[]> {
  const work: Work = { modules: [MSPEC, file].flatMap(modulesOf), first: examples.length };
  const worker = new Worker(WORKER, { workerData: work, resourceLimits: LIMITS });
  const messages: Message[] = [];
  let timer: NodeJS.Timeout | undefined;
  const problem = await new Promise<unknown>((resolve) => {
    worker.on("error", resolve).on("exit", () => resolve(undefined));
    worker.on("message", (message: Message) => {
      messages.push(message);
      timer = timer?.refresh() ?? setTimeout(resolve, SILENCE_MS, "timed out");
    });
  });
  clearTimeout(timer);
  await worker.removeAllListeners("message").terminate();
  for (const message of messages) note(examples, message);
  if (!problem) return examples;
  if (examples.length === work.first) throw new RunError(`${file} does not load: ${problem}`);
  note(examples, ["wrong", String(problem)]);
  return runTranslated(file, examples);
}

const DRIVER = `
  def tell(kind, text) = STDOUT.puts("#{kind}\t#{text.inspect[1..-2]}")
  def isolate = yield
  def first_example = 0
  $LOADED_FEATURES << File.realpath(ARGV.shift)
  ARGV.each { |file| load file }
  Spec.run`;

export function runOnRuby(ruby: string, root: string, file: string): Example[] {
  const flags = ["--disable-gems", "-Eutf-8", "-rpp", "-W:deprecated"];
  const args = [...flags, "-e", DRIVER, join(root, "spec_helper.rb"), MSPEC, file];
  const { stdout, stderr, status, error } = spawnSync(ruby, args, {
    encoding: "utf8",
    timeout: 60_000,
  });
  if (status !== 0) throw new RunError(`${file} does not run on ${ruby}: ${error ?? stderr}`);
  const examples: Example[] = [];
  for (const line of stdout.split("\n"))
    if (line.includes("\t")) note(examples, line.split("\t") as Message);
  return examples;
}
