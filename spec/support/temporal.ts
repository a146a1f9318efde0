import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import type * as polyfill from "temporal-polyfill" with { "resolution-mode": "import" };

// The package is an ES module, which Jest cannot load. It also comes as a script for browsers.
const script = readFileSync("node_modules/temporal-polyfill/global.js", "utf8");

export const Temporal = runInNewContext(`${script};Temporal`, {
  RangeError,
  TypeError,
}) as typeof polyfill.Temporal;
