import { execFileSync } from "node:child_process";

describe("the repeater example", () => {
  const output = execFileSync(process.execPath, ["examples/repeater.mjs"], { encoding: "utf8" });
  const sections = output
    .split(/^\S.*\n/m)
    .slice(1)
    .map((text) => text.trim().split("\n  "));

  it("yields what its client does", () => {
    expect(sections[0]).toEqual(["=> [5, 50, 500]"]);
  });

  it("pages until the source runs dry", () => {
    expect(sections[1]).toEqual([
      "fetching page 1",
      "fetching page 2",
      "fetching page 3",
      "=> [100, 100, 50]",
    ]);
  });

  it("fetches no page after an early stop", () => {
    expect(sections[2]).toEqual(["fetching page 1", "fetching page 2", "=> 121"]);
  });

  it("fetches one page for each next", () => {
    expect(sections.slice(3)).toEqual([
      ["fetching page 1", "=> 100"],
      ["fetching page 2", "=> 200"],
    ]);
  });
});
