import * as prelude from "./prelude";
import { host, type Host } from "./prelude/host";

/**
 * Runs what `translate` made without a file to import, as a page has to, and answers the value of
 * its last statement. Its classes and variables stay, so each program needs a process or a worker.
 * @param globals what an observer's code refers to, under names that start with `$`
 */
export function evaluate(
  javascript: string,
  hooks: Partial<Host> = {},
  globals: Record<string, unknown> = {},
): unknown {
  Object.assign(host, hooks);
  const body = javascript
    .replace(/^import (\{.*?\}) from .*/, `"use strict"; const $1 = $$prelude;`)
    .replace("\nexport default ", "\nreturn ");
  const program = new Function("$prelude", ...Object.keys(globals), body);
  return program(prelude, ...Object.values(globals));
}
