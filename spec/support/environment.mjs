import { TestEnvironment } from "jest-environment-node";
import { createSyncFn } from "synckit";

/** @type {((source: string) => unknown) | undefined} */
let evaluate;

/** Lives outside Jest's sandbox, so that all the spec files of a worker share one Ruby. */
export default class RubyEnvironment extends TestEnvironment {
  /** @override */
  async setup() {
    await super.setup();
    this.global.evaluateRuby = (/** @type {string} */ source) =>
      (evaluate ??= createSyncFn(new URL("ruby-worker.mjs", import.meta.url)))(source);
  }
}
