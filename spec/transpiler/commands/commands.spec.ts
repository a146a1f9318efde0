import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, folder, node } from "./node";

const PROGRAM = `größe = <<~TEXT\n  é😀\nTEXT\np größe, __LINE__\n`;
const PRINTED = `"é😀\\n"\n4\n`;

writeFileSync(join(folder, "plain.rb"), PROGRAM);
writeFileSync(join(folder, "windows.rb"), `\uFEFF${PROGRAM.replaceAll("\n", "\r\n")}`);
writeFileSync(join(folder, "wide.rb"), `\uFEFF${PROGRAM}`, "utf16le");
writeFileSync(join(folder, "nul.rb"), `p <<TEXT.bytes\na\0\nTEXT\n`);
writeFileSync(join(folder, "deep.rb"), "[".repeat(50_000) + "]".repeat(50_000));
writeFileSync(join(folder, "evals.rb"), `puts 1\neval("2")\n`);
writeFileSync(join(folder, "changes.rb"), `puts 1\n"a".dup << "b"\n`);

test("ruby prints the program's output and nothing else, whatever the line ends", () => {
  expect(node(command("ruby"), "windows.rb")).toEqual({ status: 0, stdout: PRINTED, stderr: "" });
});

test("a NUL may stand in a literal", () => {
  expect(node(command("ruby"), "nul.rb").stdout).toBe("[97, 0, 10]\n");
});

test("ruby fails with the file and line of a refusal", () => {
  expect(node(command("ruby"), "changes.rb")).toEqual({
    status: 1,
    stdout: "1\n",
    stderr:
      "changes.rb:2: changing a string with String#<< is not supported: make a new one with += or join (Refusal)\n",
  });
});

test("transpile skips the files that it cannot take, and writes modules that node runs", () => {
  const files = ["evals.rb", "deep.rb", "absent.rb", "wide.rb", "plain.rb", "changes.rb"];
  const { status, stderr } = node(command("transpile"), "--out", "out", ...files);
  expect(status).toBe(1);
  expect(stderr.split("\n")).toEqual([
    "evals.rb:2: eval is not supported (Refusal)",
    "deep.rb: nesting this deep is not supported (Refusal)",
    expect.stringMatching(/^absent.rb: ENOENT/),
    expect.stringMatching(/^wide.rb:1: the text is not UTF-8/),
    "",
  ]);
  expect(readdirSync(join(folder, "out"))).toEqual(["changes.mjs", "plain.mjs"]);
  expect(node(join(folder, "out/plain.mjs"))).toEqual({ status: 0, stdout: PRINTED, stderr: "" });
  expect(node(join(folder, "out/changes.mjs")).stderr).toContain("changes.rb:2");
});
