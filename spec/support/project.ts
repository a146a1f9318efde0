import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";

/** A user's project outside the checkout, which has the built package and the named ones. */
export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), "project-"));

  constructor(...packages: string[]) {
    this.write({ "package.json": '{ "type": "module" }' });
    const ours = this.#pathTo("node_modules/ruby-enumerable");
    // Through a link, the package would find all that the checkout has installed.
    for (const name of ["dist", "package.json"])
      cpSync(name, join(ours, name), { recursive: true });
    for (const name of packages)
      symlinkSync(resolve("node_modules", name), this.#pathTo(`node_modules/${name}`));
  }

  #pathTo(name: string): string {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    return join(this.folder, name);
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) writeFileSync(this.#pathTo(name), text);
  }

  /** Runs Node here, and answers all that it printed. */
  node(args: string[], env = process.env) {
    const options = { cwd: this.folder, env, encoding: "utf8", timeout: 200_000 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, output: stripVTControlCharacters(stdout + stderr) };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
