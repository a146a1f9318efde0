import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SAMPLES = ["examples/logs/web.txt", "examples/logs/worker.txt"];
const CHUNK_BYTES = 65_536;

const folder = mkdtempSync(join(tmpdir(), "log-stats-"));
afterAll(() => rmSync(folder, { recursive: true }));

let written = 0;
function file(content: string | Uint8Array): string {
  const path = join(folder, `${++written}.log`);
  writeFileSync(path, content);
  return path;
}

const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: "utf8" });
const stats = (...args: string[]) => node("examples/log-stats.mjs", ...args);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** Runs `use` on the `lines` of some files. Answers what it opened and closed, and then its result. */
function watch(paths: string[], use: string): unknown[] {
  const script = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { LogFiles } from "./examples/log-files.mjs";
    const events = [];
    for (const name of ["open", "close"]) {
      const real = fs[name + "Sync"];
      fs[name + "Sync"] = (...args) => (events.push(name), real(...args));
    }
    syncBuiltinESMExports();
    const lines = new LogFiles(process.argv.slice(1));
    try { events.push((() => { ${use} })()); } catch (error) { events.push(error.message); }
    console.log(JSON.stringify(events));`;
  return JSON.parse(node("--input-type=module", "--eval", script, ...paths).stdout);
}

describe("the log statistics example", () => {
  it("counts the entries of all its files", () => {
    expect(stats(...SAMPLES).stdout.split("\n")).toEqual([
      "entries: 10",
      "INFO: 4",
      "ERROR: 3",
      "DEBUG: 1",
      "WARN: 1",
      "no level: 1",
      "most frequent error (2): no price for crème brûlée",
      "",
    ]);
  });

  it("stops at the first error, before a file that does not exist", () => {
    const path = file("INFO up\n\nERROR down\n");
    expect(stats("--first-error", path, join(folder, "missing")).stdout).toBe(
      `${path}:3: ERROR down\n`,
    );
  });

  it("counts nothing in an empty file", () => {
    expect(stats(file("")).stdout).toBe("entries: 0\n");
  });

  const sample = readFileSync(SAMPLES[0], "utf8");

  it.each<[string, string | Buffer, string[]]>([
    ["a byte-order mark", `\ufeff${sample}`, []],
    ["CRLF", sample.replaceAll("\n", "\r\n"), []],
    ["CR", sample.replaceAll("\n", "\r"), []],
    ["no final newline", sample.trimEnd(), []],
    ["colour codes", sample.replace(/ERROR.*/, "\x1b[31m$&\x1b[0m"), []],
    ["no-break spaces", sample.replaceAll(" ", "\u00a0"), []],
    ["UTF-16LE", utf16(`\ufeff${sample}`), []],
    ["UTF-16BE", utf16(`\ufeff${sample}`).swap16(), []],
    ["UTF-16 that is named instead of marked", utf16(sample), ["--encoding", "utf-16le"]],
    ["a code page that is named", Buffer.from(sample, "latin1"), ["--encoding", "windows-1252"]],
  ])("reads a file with %s", (_, content, options) => {
    expect(stats(...options, file(content)).stdout).toBe(
      "entries: 5\nINFO: 3\nERROR: 1\nWARN: 1\nmost frequent error (1): no price for crème brûlée\n",
    );
  });

  it.each<[string, Buffer, string]>([
    ["a code page", Buffer.from(sample, "latin1"), "not valid utf-8: name its encoding"],
    ["half a character at its end", Buffer.from("INFO é").subarray(0, -1), "not valid utf-8"],
    ["UTF-16 without a mark", utf16("INFO up\n"), "has NUL bytes"],
    ["UTF-32", Buffer.from("fffe000041000000", "hex"), "UTF-32 is not supported"],
  ])("refuses a file with %s", (_, content, reason) => {
    const path = file(content);
    expect(stats(path)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(`${path}: ${reason}`),
    });
  });

  it("names a path that it cannot read", () => {
    expect(stats(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining(folder) });
  });

  it("shows its usage when it is given no files", () => {
    expect(stats()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^usage:/) });
  });
});

describe("LogFiles", () => {
  const three = () => [file("a\nb\n"), file("c\nd\n"), file("e\n")];

  it("opens nothing until it is read", () => {
    expect(watch(three(), "return lines.size();")).toEqual([null]);
  });

  it("has one of many files open at a time", () => {
    const paths = Array.from({ length: 200 }, () => file("a\nb"));
    expect(watch(paths, "return lines.count();")).toEqual([
      ...paths.flatMap(() => ["open", "close"]),
      400,
    ]);
  });

  it.each([
    ["first", "return lines.first(3).last().text;"],
    ["break", "for (const { text } of lines) if (text === 'c') return text;"],
    [
      "an error in the block",
      "lines.each(({ text }) => { if (text === 'c') throw new Error(text); });",
    ],
  ])("closes the open file, and opens no other, on a stop by %s", (_, use) => {
    expect(watch(three(), use)).toEqual(["open", "close", "open", "close", "c"]);
  });

  it("closes a file that it refuses", () => {
    expect(watch([file("\0")], "lines.count();")).toEqual([
      "open",
      "close",
      expect.stringContaining("NUL"),
    ]);
  });

  it("pauses within a file under next", () => {
    expect(watch(three(), "lines.next(); return lines.next().text;")).toEqual(["open", "b"]);
  });

  it.each<[string, number, (text: string) => Buffer]>([
    ["UTF-8", CHUNK_BYTES, (text) => Buffer.from(text)],
    ["UTF-16", CHUNK_BYTES / 2, (text) => utf16(`\ufeff${text}`)],
  ])("joins a character or a CRLF that a chunk of %s cuts", (_, units, encode) => {
    const paths = [1, 2, 3, 4, 5, 6].map((short) =>
      file(encode(`${"x".repeat(units - short)}😀\r\né`)),
    );
    const texts = watch(paths, "return lines.map(({ text }) => text.replaceAll('x', ''));").at(-1);
    expect(texts).toEqual(paths.flatMap(() => ["😀", "é"]));
  });
});
