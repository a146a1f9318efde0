import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** Where the commands are typed. */
export const folder = mkdtempSync(join(tmpdir(), "transpiler "));
afterAll(() => rmSync(folder, { recursive: true }));

export function node(script: string, ...args: string[]) {
  const env = { ...process.env, INIT_CWD: folder };
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export const command = (name: string) => resolve(`transpiler/dist/${name}.cjs`);
