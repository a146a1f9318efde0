import { pathToFileURL } from "node:url";

const build = process.env.BENCH_BUILD;

/** @type {typeof import("ruby-enumerable")} */
const library = await import(
  build ? pathToFileURL(`${build}/cjs/index.mjs`).href : "ruby-enumerable"
);

/** The build that this process times: the package's own, or the folder in `BENCH_BUILD`. */
export const { Enumerator, proc, range, rb, RubyHash, RubySet, send } = library;
