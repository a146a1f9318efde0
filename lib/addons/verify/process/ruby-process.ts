import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import { MARK, type Command } from "./commands";
import { TOO_LATE, within } from "./deadline";

const START_LIMIT = 120_000;

/** How much is kept of the start, and of the end, of what Ruby prints. */
const KEPT = 1500;

/** One run of a Ruby, which evaluates source until it fails or is stopped. */
export class RubyProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  /** Says how the process ended, once all that it printed has been read. */
  readonly #ended: Promise<string>;
  #listener?: (answer: { text?: string; failure?: string }) => void;
  #printed = "";
  #isAlive = true;
  /** Await this before the first {@link evaluate}. */
  readonly ready: Promise<unknown>;

  constructor({ words: [file, ...args] }: Command, cwd = process.cwd()) {
    // In a group of its own, Ruby can be ended along with its wrapper and its children.
    const detached = process.platform !== "win32";
    const child = (this.#child = spawn(file, args, { cwd, detached, env: process.env }));
    child.stdin.on("error", () => {});
    child.stderr.setEncoding("utf8").on("data", (text: string) => this.#note(text));
    createInterface(child.stdout).on("line", (line) => this.#read(line));
    this.#ended = this.#watch();
    void this.#ended.then((failure) => this.#listener?.({ failure }));
    // A test run that forgets to close still ends. While an answer is awaited, a timer runs.
    for (const handle of [child, ...(child.stdio as unknown as Socket[])]) handle.unref();
    this.ready = this.#answer(START_LIMIT);
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /**
   * The `to_s` of the source's result. Await each call before the next.
   * @throws if Ruby raises, dies or takes more than `limit` milliseconds, and then it is stopped.
   */
  evaluate(source: string, limit: number): Promise<string> {
    this.#printed = "";
    this.#child.stdin.write(`${Buffer.from(source).toString("base64")}\n`);
    return this.#answer(limit);
  }

  async stop(): Promise<void> {
    this.#kill();
    await within(START_LIMIT, this.#ended);
  }

  #kill(): void {
    const { pid, stdin } = this.#child;
    if (!this.#isAlive) return;
    this.#isAlive = false;
    // This reaches a Ruby that no signal does, such as one in a container.
    stdin.destroy();
    try {
      if (pid) process.kill(-pid, "SIGKILL");
    } catch {
      this.#child.kill("SIGKILL");
    }
  }

  async #watch(): Promise<string> {
    const child = this.#child;
    const drained = new Promise((resolve) => child.on("close", resolve));
    const ending = await new Promise<string>((resolve) => {
      child.on("error", (error) => resolve(error.message));
      child.on("exit", (status, signal) =>
        resolve(signal ? `Ruby was killed by ${signal}` : `Ruby exited with status ${status}`),
      );
    });
    this.#kill();
    // A daemon that Ruby started may hold the pipes open for good.
    await within(500, drained);
    for (const stream of child.stdio) stream?.destroy();
    return ending;
  }

  #read(line: string): void {
    const start = line.indexOf(MARK);
    if (start < 0) return this.#note(line && `${line}\n`);
    const [kind, text = ""] = line.slice(start + MARK.length).split(":");
    this.#listener?.({ [kind]: Buffer.from(text, "base64").toString() });
  }

  #note(text: string): void {
    const all = this.#printed + text;
    this.#printed = all.length > 3 * KEPT ? `${all.slice(0, KEPT)}\n…\n${all.slice(-KEPT)}` : all;
  }

  async #answer(limit: number): Promise<string> {
    const answer = await within(
      limit,
      new Promise<{ text?: string; failure?: string }>((resolve) => {
        this.#listener = resolve;
        if (!this.#isAlive) void this.#ended.then((failure) => resolve({ failure }));
      }),
    );
    if (answer !== TOO_LATE && answer.text !== undefined) return answer.text;
    await this.stop();
    const reason = answer === TOO_LATE ? `Ruby timed out after ${limit} ms` : answer.failure;
    const printed = this.#printed.trim();
    throw new Error(printed ? `${reason}\nIt printed:\n${printed}` : reason);
  }
}
