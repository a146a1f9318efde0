// Fails if the built package has lost an entry point, an export or a method that it ever had.
// With --add, it first adds the package's new names to the list.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { publicNames } from "./check-names/public-names.mjs";

const LIST = "scripts/check-names/promised.txt";

const current = new Set(await publicNames());
const promised = new Set(readFileSync(LIST, "utf8").split("\n").filter(Boolean));
if (process.argv.includes("--add")) {
  for (const name of current) promised.add(name);
  writeFileSync(LIST, `${[...promised].sort().join("\n")}\n`);
}

const history = execFileSync("git", ["log", "--patch", "--format=", "--", LIST], {
  encoding: "utf8",
  maxBuffer: 2 ** 28,
});
const everListed = [...history.matchAll(/^\+(ruby-enumerable.*)/gm)].map(([, name]) => name);

const faults = {
  "The package has lost": [...promised].filter((name) => !current.has(name)),
  [`${LIST} is only added to, but has lost`]: everListed.filter((name) => !promised.has(name)),
  "To promise these new names, run `npm run names -- --add`": [...current].filter(
    (name) => !promised.has(name),
  ),
};
for (const [fault, names] of Object.entries(faults)) {
  if (names.length === 0) continue;
  console.error(`${fault}:\n  ${names.join("\n  ")}`);
  process.exitCode = 1;
}
if (!process.exitCode) console.log(`The package has all ${promised.size} promised names.`);
