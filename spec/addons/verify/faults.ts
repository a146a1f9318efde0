import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openRuby, type RubyOptions } from "ruby-enumerable/verify";
import { rejectionOf, useRuby } from "./support";

/** What Linux says of a process, or nothing once it has ended. */
function statusOf(pid: number | string): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    return /\) Z /.test(stat) ? undefined : stat;
  } catch {
    return undefined;
  }
}

export async function expectToEnd(pid: number | string): Promise<void> {
  for (let tries = 0; statusOf(pid) && tries < 200; tries++) await sleep(25);
  expect(statusOf(pid)).toBeUndefined();
}

/** What goes wrong on any Ruby. */
export function faults(command: RubyOptions["command"]) {
  const ruby = useRuby({ command, source: "def double(n) = 2 * n", timeout: 1500 });
  const folder = mkdtempSync(join(tmpdir(), "verify-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each([
    ['warn "busy"; loop {}', /timed out after 1500 ms\nIt printed:\nbusy/],
    ['abort "no more"', /exited with status 1: no more/],
    ['warn "last words"; exit! 3', /Ruby exited[^]*last words/],
  ])("tells of %s with the input, and goes on", async (body, message) => {
    const error = await rejectionOf(ruby.call(`->(_) { ${body} }`, [41, "x"]));
    expect(error.message).toMatch(message);
    expect(error.message).toContain('.call([41, "x"])');
    expect(await ruby.call("method(:double)", 4)).toBe(8);
  });

  it("tells of a hang on a generated input, with the seed", async () => {
    const work = ruby.verify("->(n) { loop {} if n == 0 }", (_: number) => null, {
      examples: [[3]],
      seed: 5,
    });
    await expect(work).rejects.toThrow(/call\(0\) failed: Ruby timed out[^]*seed: 5/);
  });

  it("tells of a port that never ends", async () => {
    const spin = () => {
      for (;;);
    };
    for (const port of [spin, () => new Promise(() => {})]) {
      const work = ruby.verify("-> {}", port, { examples: [[]] });
      await expect(work).rejects.toThrow("port timed out after 1500 ms");
    }
  });

  it.each([
    ["missing.rb", undefined, /missing.rb: cannot load such file/],
    ["broken.rb", "def f(", /broken.rb[^]*SyntaxError/],
    [
      "raising.rb",
      '\nraise "no database"',
      /no database \(RuntimeError\)\n {2}from .*raising.rb:2/,
    ],
  ])("tells why %s does not load", async (name, text, message) => {
    if (text) writeFileSync(join(folder, name), text);
    await expect(openRuby({ command, require: [join(folder, name)] })).rejects.toThrow(message);
  });

  it("ends a call when it is closed, and takes no more", async () => {
    const other = await openRuby({ command });
    const pending = rejectionOf(other.call("-> { loop {} }"));
    await sleep(50);
    await Promise.all([other.close(), other.close()]);
    expect((await pending).message).toContain("closed");
    await expect(other.call("-> {}")).rejects.toThrow("closed");
  });

  (process.platform === "linux" ? describe : describe.skip)("the process", () => {
    /** Starts a Node that opens a Ruby and then runs the code, and answers the ids of both. */
    async function start(code: string) {
      const program = `const ruby = await (await import("ruby-enumerable/verify")).openRuby(${JSON.stringify({ command, timeout: 60_000 })});
        console.log("open"); await new Promise((go) => process.stdin.once("end", go).resume()); ${code}`;
      const node = spawn(process.execPath, ["--input-type=module", "-e", program]);
      await once(node.stdout, "data");
      const pid = readFileSync(`/proc/${node.pid}/task/${node.pid}/children`, "utf8").trim();
      expect(statusOf(pid)).toBeDefined();
      node.stdin.end();
      return { node, pid };
    }

    it("is gone when close resolves", async () => {
      const { node, pid } = await start(
        'await ruby.close(); console.log("closed"); setTimeout(() => {}, 500)',
      );
      await once(node.stdout, "data");
      expect(statusOf(pid)).toBeUndefined();
    });

    it("neither holds up nor outlives a run that forgets to close it", async () => {
      const { node, pid } = await start("");
      expect(await once(node, "exit")).toEqual([0, null]);
      await expectToEnd(pid);
    });

    it("does not outlive a run that is killed while Ruby is busy", async () => {
      const { node, pid } = await start(
        'ruby.call("-> { loop {} }"); setTimeout(console.log, 200, "busy")',
      );
      await once(node.stdout, "data");
      node.kill("SIGKILL");
      await expectToEnd(pid);
    });
  });
}
