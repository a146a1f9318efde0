import { transformSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = "examples/ports";

export const PROGRAMS = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".rb"))
  .map((file) => {
    const name = file.replace(".rb", "");
    const [ruby, typescript] = ["rb", "ts"].map((it) =>
      readFileSync(`${FOLDER}/${name}.${it}`, "utf8"),
    );
    // The oracle has neither Date nor ActiveSupport.
    return { name, ruby, typescript, needsLibraries: /^require /m.test(ruby) };
  });

/** What a port prints, on the built package. */
export function outputOf(typescript: string): string {
  const input = transformSync(typescript, { loader: "ts" }).code;
  return execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
}
