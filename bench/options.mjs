import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { LARGE, SMALL } from "./targets.mjs";

export const USAGE = `npm run bench -- [PATTERN...] [options]

PATTERN        a regular expression for a group (hash-reading) or a workload (Array#sort)
--size N       only ${SMALL} or only ${LARGE} elements
--rounds N     how often each contender is timed (4)
--build DIR    time the build in this dist folder as "ours"
--beside DIR   time the build in this dist folder too, in a column of its own
--json FILE    save the results
--misses N     how many of the slowest workloads to list for each guard (15)
--profile      list every slow workload, with the functions that its time goes to
--list         name the workloads and time nothing`;

/** @type {(name: string, text: string) => number} */
export function positiveInteger(name, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} takes a positive integer, not ${text}`);
  return Number(text);
}

function buildIn(/** @type {string | undefined} */ folder) {
  if (folder === undefined) return undefined;
  if (!existsSync(`${folder}/cjs/index.mjs`)) throw new Error(`${folder} has no cjs/index.mjs`);
  return resolve(folder);
}

export function readOptions(/** @type {string[]} */ args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      size: { type: "string" },
      rounds: { type: "string", default: "4" },
      build: { type: "string" },
      beside: { type: "string" },
      json: { type: "string" },
      misses: { type: "string", default: "15" },
      profile: { type: "boolean" },
      list: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const sizes = [SMALL, LARGE].filter((size) => (values.size ?? `${size}`) === `${size}`);
  if (sizes.length === 0) throw new Error(`--size is ${SMALL} or ${LARGE}, not ${values.size}`);
  if (values.json && !existsSync(dirname(values.json))) {
    throw new Error(`There is no folder for ${values.json}`);
  }
  return {
    ...values,
    pattern: new RegExp(positionals.join("|")),
    sizes,
    rounds: positiveInteger("rounds", values.rounds),
    misses: values.profile ? Infinity : positiveInteger("misses", values.misses),
    build: buildIn(values.build),
    beside: buildIn(values.beside),
  };
}
