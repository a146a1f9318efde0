import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { outcomes } from "./running";

const names = readdirSync(__dirname, { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".rb"),
);
const sources = names.map((name) => readFileSync(join(__dirname, name), "utf8"));
const translated = outcomes(sources);
const [coreNames, ...real] = outcomes(
  [readFileSync("scripts/core-names.rb", "utf8"), ...sources],
  "real",
);

test.each(names)("%s prints what Ruby prints", (name) => {
  const at = names.indexOf(name);
  expect(real[at]).not.toBe("");
  expect(translated[at]).toBe(real[at]);
});

test("the names that are refused when missing are Ruby's", () => {
  expect(readFileSync("transpiler/prelude/core-names.ts", "utf8")).toBe(coreNames);
});
