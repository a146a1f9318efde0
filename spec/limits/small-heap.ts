import { execFileSync } from "node:child_process";

/** Runs a script on the built package, in a process with this many megabytes of heap. A hang ends it. */
export function run(script: string, heap = 512, timeout = 900_000): string[] {
  const imports = `import { compare, Enumerator, equals, inspect, range, rb, RubyArray, step, times, toJS } from "ruby-enumerable";
    const attempt = (action) => { try { return inspect(action()); } catch (error) { return String(error); } };`;
  const args = [
    `--max-old-space-size=${heap}`,
    "--expose-gc",
    "--input-type=module",
    "-e",
    imports + script,
  ];
  return execFileSync(process.execPath, args, { encoding: "utf8", timeout }).trim().split("\n");
}
