import { fork } from "node:child_process";

/** Whether the text names a class that has been freed, as Ruby does once its memory is corrupt. */
export const isCorrupt = (/** @type {string} */ text) => text.includes("for an instance of #<:0x");

/** Real Ruby 4.0 in a child process. It starts when first asked, and again after a crash. */
export class RubyProcess {
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #child;
  #native;

  /** @param {string} [native] The path of a Ruby 4.0 to run in place of the one in WebAssembly. */
  constructor(native) {
    this.#native = native;
  }

  /**
   * Evaluates Ruby source and answers the result's `to_s`. Await each call before the next.
   * @param {string} source
   * @param {number} timeLimit in milliseconds
   */
  async evaluate(source, timeLimit = 60_000) {
    if (!this.#child) {
      this.#child = this.#start();
      await this.#reply(this.#child, 120_000);
    }
    this.#child.send(source);
    return this.#reply(this.#child, timeLimit);
  }

  stop() {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  #start() {
    // A child that shared its parent's output would keep a Jest worker from being seen to exit.
    const stdio = /** @type {const} */ (["ignore", "ignore", "ignore", "ipc"]).slice();
    const execPath = this.#native;
    if (execPath)
      return fork(new URL("ruby-vm.rb", import.meta.url), { execPath, execArgv: [], stdio });
    // Without the first flag, Node 20 crashes in its garbage collector when Ruby's memory grows.
    const execArgv = ["--no-turbo-fast-api-calls", "--no-warnings"];
    return fork(new URL("ruby-vm.mjs", import.meta.url), { execArgv, stdio });
  }

  /**
   * @param {import("node:child_process").ChildProcess} child
   * @param {number} timeLimit
   * @returns {Promise<string>}
   */
  #reply(child, timeLimit) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => settle({ failure: "Ruby took too long" }), timeLimit);
      const onExit = () => settle({ failure: "Ruby crashed" });
      const settle = (/** @type {{ text?: string, failure?: string }} */ { text, failure }) => {
        clearTimeout(timer);
        child.off("exit", onExit).off("message", settle);
        if (text !== undefined) return resolve(text);
        this.stop();
        reject(new Error(failure));
      };
      child.on("exit", onExit).on("message", settle);
    });
  }
}
