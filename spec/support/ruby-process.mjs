import { readFileSync } from "node:fs";
import { require as requireSource } from "tsx/cjs/api";

// The process is that of ruby-enumerable/verify. It is read from the source, so specs need no build.
const load = (/** @type {string} */ name) =>
  requireSource(`../../lib/addons/verify/process/${name}.ts`, import.meta.url);

/** @type {typeof import("../../lib/addons/verify/process/commands.js")} */
const { nativeCommand, wasmCommand } = load("commands");
/** @type {typeof import("../../lib/addons/verify/process/ruby-process.js")} */
const { RubyProcess: OneRun } = load("ruby-process");

const PRELUDE = readFileSync(new URL("prelude.rb", import.meta.url), "utf8");

/** Whether the text names a class that has been freed, as Ruby does once its memory is corrupt. */
export const isCorrupt = (/** @type {string} */ text) => text.includes("for an instance of #<:0x");

/** Real Ruby 4.0 with the specs' prelude. It starts when first asked, and again after a crash. */
export class RubyProcess {
  /** @type {InstanceType<typeof OneRun> | undefined} */
  #run;
  #command;

  /** @param {string} [native] The path of a Ruby 4.0 to run in place of the one in WebAssembly. */
  constructor(native) {
    // Without the standard library it starts sooner.
    const command = native ? nativeCommand([native]) : wasmCommand("ruby.wasm");
    if (!command) throw new Error("ruby.wasm is not installed");
    this.#command = command;
  }

  /**
   * Evaluates Ruby source and answers the result's `to_s`. Await each call before the next.
   * @param {string} source
   * @param {number} timeLimit in milliseconds
   */
  async evaluate(source, timeLimit = 60_000) {
    if (!this.#run?.isAlive) {
      this.#run = new OneRun(this.#command);
      await this.#run.ready;
      await this.#run.evaluate(PRELUDE, 60_000);
    }
    return this.#run.evaluate(source, timeLimit);
  }

  stop() {
    void this.#run?.stop();
  }
}
