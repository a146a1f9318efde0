import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import type { RubyProcess } from "../support/ruby-process.mjs" with { "resolution-mode": "import" };
import { Coverage } from "./coverage";
import { DIFFERENCES } from "./differences";
import { execute, Execution } from "./execution";
import { withExactFloats, type Program } from "./program";
import { programs } from "./programs";
import { render } from "./render";
import { loadRuby } from "./ruby";

const BATCH = 250;
/** WebAssembly memory never shrinks, and abandoned Fibers use it up. */
const BATCHES_PER_PROCESS = 200;
const RUNTIME = readFileSync(join(__dirname, "runtime.rb"), "utf8");

export interface Mismatch {
  program: Program;
  ours: string;
  ruby: string;
}

export interface Report {
  programs: number;
  calls: number;
  /** By the heading of the difference. */
  excused: Map<string, number>;
  /** Alike mismatches together, under the call and the two lines. */
  groups: Map<string, { count: number; example: Mismatch }>;
  coverage: Coverage;
}

class Oracle {
  readonly #ruby: RubyProcess;
  #uses = 0;

  constructor(ruby: RubyProcess) {
    this.#ruby = ruby;
  }

  /** If Ruby hangs or crashes, halving the batch finds the one that did it. */
  async transcripts(batch: Program[]): Promise<string[]> {
    if (batch.length === 0) return [];
    if (this.#uses++ === 0) await this.#ruby.evaluate(RUNTIME);
    try {
      const source = `Run.all(<<'PROGRAMS')\n${batch.map(render).join("\n")}\nPROGRAMS\n`;
      const text = await this.#ruby.evaluate(source, 10_000 + 100 * batch.length);
      if (batch.length === BATCH && this.#uses > BATCHES_PER_PROCESS) this.stop();
      const { isCorrupt } = await loadRuby();
      const transcripts = text.split("\n\n");
      if (isCorrupt(text)) throw new Error("Ruby's memory is corrupt");
      if (transcripts.length !== batch.length) throw new Error("Ruby's answer is garbled");
      return transcripts;
    } catch (error) {
      this.stop();
      if (batch.length === 1) return [`no answer: ${(error as Error).message}`];
      const first = await this.transcripts(batch.slice(0, batch.length >> 1));
      return [...first, ...(await this.transcripts(batch.slice(first.length)))];
    }
  }

  stop(): void {
    this.#ruby.stop();
    this.#uses = 0;
  }
}

/** Throws if the library hangs, which only the engine can interrupt. */
function inTime<T>(run: () => T): T {
  try {
    return runInNewContext("run()", { run }, { timeout: 15_000 }) as T;
  } catch (cause) {
    throw new Error(`failed in ${Execution.latest && render(Execution.latest)}`, { cause });
  }
}

const normalize = (transcript: string) =>
  DIFFERENCES.reduce((text, difference) => difference.normalize?.(text) ?? text, transcript);

/** `undefined` if the two agree, the heading of a difference that excuses them, or the mismatch. */
function judge(execution: Execution, transcript: string): Mismatch | string | undefined {
  // A Ruby that hangs still counts against us, since the library may have ended where it should not.
  if (/^no answer: .*Ruby VM: RuntimeError/.test(transcript)) return "the WebAssembly Ruby crashed";
  const shown = transcript.replace(/\nwhole Float$/, "");
  const finished = execution.finish();
  if (finished === shown) return undefined;
  const [ours, ruby] = [finished, shown].map((text) => normalize(text).split("\n"));
  const line = ours.findIndex((text, i) => text !== ruby[i]);
  if (line < 0) return undefined;
  const found = { ours: ours[line], ruby: ruby[line] ?? "" };
  const program = execution.upTo(line);
  const step = program.steps.at(-1)?.name ?? "";
  const agreesWithFloats = () =>
    normalize(execute(withExactFloats(program))?.finish() ?? "").split("\n")[line] === found.ruby;
  const disagreement = {
    ...found,
    step,
    wholeFloat: shown !== transcript,
    execution,
    agreesWithFloats,
  };
  const excuse = DIFFERENCES.find(({ excuses }) => excuses?.(disagreement));
  return excuse?.heading ?? { program, ...found };
}

async function compare(oracle: Oracle, batch: Program[]) {
  const executions = inTime(() => batch.flatMap((program) => execute(program) ?? []));
  const transcripts = await oracle.transcripts(executions.map(({ program }) => program));
  return executions.map((execution, i) => ({
    execution,
    verdict: judge(execution, transcripts[i]),
  }));
}

const outline = (line: string) =>
  /^\w+: /.test(line)
    ? line.replace(/[-\d]+|[[{#"(:].*: .*/g, "").slice(0, 40)
    : line.split(" ")[0];
const kindOf = ({ ours, ruby }: Mismatch) => `${outline(ours)} / ${outline(ruby)}`;

async function shrink(oracle: Oracle, mismatch: Mismatch): Promise<Mismatch> {
  if (mismatch.ruby.startsWith("no answer")) return mismatch;
  const candidates = programs.shrink(mismatch.program).map(({ value }) => value);
  for (const all = [...candidates.take(200)]; all.length > 0;) {
    for (const { verdict } of await compare(oracle, all.splice(0, 12))) {
      if (typeof verdict === "object" && kindOf(verdict) === kindOf(mismatch)) {
        return shrink(oracle, verdict);
      }
    }
  }
  return mismatch;
}

export interface Options {
  count: number;
  seed: number;
  /** How many kinds of mismatch to shrink. */
  shrinks: number;
  rubies: number;
  /** The path of a native Ruby 4.0 to ask first, for speed. The reference still judges a mismatch. */
  ruby?: string;
  /** Hears of the report after each batch. */
  progress(report: Report): void;
}

/** Runs `count` programs on the library and on Ruby. */
export async function conform({
  count,
  seed,
  shrinks,
  rubies,
  ruby,
  progress,
}: Options): Promise<Report> {
  const coverage = new Coverage();
  const report: Report = { programs: 0, calls: 0, excused: new Map(), groups: new Map(), coverage };
  let batches = 0;

  async function record(oracle: Oracle, found: Mismatch) {
    const key = `${found.program.steps.at(-1)?.name} ${kindOf(found)}`;
    const group = report.groups.get(key) ?? { count: 0, example: found };
    report.groups.set(key, group);
    if (group.count++ === 0 && shrinks-- > 0) group.example = await shrink(oracle, found);
    else if (render(found.program).length < render(group.example.program).length)
      group.example = found;
  }

  async function work([oracle, reference]: Oracle[]) {
    while (batches * BATCH < count) {
      const numRuns = Math.min(BATCH, count - batches * BATCH);
      const parameters = { numRuns, seed: (Math.imul(seed, 1_000_003) + batches++) | 0 };
      let batch: Program[];
      try {
        batch = inTime(() => fc.sample(programs, parameters));
      } catch (error) {
        // One hang counts as a mismatch, and costs its batch rather than the whole run.
        const example = {
          program: Execution.latest!,
          ours: String((error as Error).cause),
          ruby: "not asked",
        };
        report.groups.set(render(example.program), { count: 1, example });
        continue;
      }
      for (const { execution, verdict: first } of await compare(oracle, batch)) {
        // Now and then the WebAssembly Ruby garbles a batch, so a mismatch has to show twice.
        const again = typeof first === "object" && (await compare(reference, [execution.program]));
        const verdict = again
          ? (again[0].verdict ?? (ruby && "only the native Ruby differs"))
          : first;
        report.programs++;
        report.calls += execution.program.steps.length;
        coverage.add(execution.reached);
        if (typeof verdict === "object") await record(reference, verdict);
        else if (verdict) report.excused.set(verdict, (report.excused.get(verdict) ?? 0) + 1);
      }
      progress(report);
    }
  }

  const { RubyProcess } = await loadRuby();
  const oracles = Array.from({ length: rubies }, () => {
    const reference = new Oracle(new RubyProcess());
    return [ruby ? new Oracle(new RubyProcess(ruby)) : reference, reference];
  });
  try {
    await Promise.all(oracles.map(work));
  } finally {
    for (const oracle of oracles.flat()) oracle.stop();
  }
  return report;
}
