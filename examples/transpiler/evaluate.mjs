import { host } from "./prelude/host.mjs";
import * as prelude from "./prelude/index.mjs";

/**
 * Runs what `translate` made without a file to import, as a page has to, and answers the value of
 * its last statement. Its classes and variables stay, so each program needs a process or a worker.
 * @param {string} javascript @param {Partial<typeof host>} [hooks]
 * @returns {unknown}
 */
export function evaluate(javascript, hooks = {}) {
  Object.assign(host, hooks);
  const body = javascript
    .replace(/^import (\{.*?\}) from .*/, `"use strict"; const $1 = $$prelude;`)
    .replace("\nexport default ", "\nreturn ");
  return new Function("$prelude", body)(prelude);
}
