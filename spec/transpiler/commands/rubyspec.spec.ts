import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, folder, node } from "./node";

const area = join(folder, "suite/core/array");
mkdirSync(area, { recursive: true });
writeFileSync(join(area, "fixtures.rb"), "SAMPLE = [3, 1]\n");
writeFileSync(
  join(area, "sample_spec.rb"),
  `require_relative "../../spec_helper"
require_relative "fixtures"
describe "Sample" do
  it("holds") { SAMPLE.min.should == 1 }
  it("raises") { -> { SAMPLE.fetch(9) }.should.raise(IndexError) }
  it("differs") { SAMPLE.min.should == 3 }
  it("checks nothing") { SAMPLE.min }
  it("misses a mock") { mock("idle").should_receive(:call) }
  it("cannot be translated") { eval("1").should == 1 }
  it("cannot be run") { Time.now.should == 1 }
end
`,
);

const rubyspec = (...args: string[]) => node(command("rubyspec"), ...args);

test("rubyspec gives each example its verdict, and fails short of its targets", () => {
  const { status, stdout } = rubyspec(
    "suite",
    "--areas",
    "array",
    "--verbose",
    "--wrong-at-most",
    "2",
  );
  expect(stdout.trimEnd().split("\n")).toEqual([
    "wrong\tarray/sample_spec.rb\tSample differs\texpected 1 == 3",
    "wrong\tarray/sample_spec.rb\tSample checks nothing\tnothing was checked",
    "wrong\tarray/sample_spec.rb\tSample misses a mock\tcall was called 0 times, not 1..1",
    "refused\tarray/sample_spec.rb\tSample cannot be translated\teval",
    "refused\tarray/sample_spec.rb\tSample cannot be run\tTime",
    "    1 refused for eval",
    "    1 refused for Time",
    "array: 2/7 pass, 2 refused, 3 wrong, 0 left out",
    "2/7 pass, 2 refused, 3 wrong, 0 left out",
  ]);
  expect(status).toBe(1);
  expect(rubyspec("suite", "--areas", "array/sample_spec.rb", "--need", "2").status).toBe(0);
});

test("rubyspec says what is amiss with its arguments", () => {
  expect(rubyspec("absent")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is that a checkout of ruby/spec?"),
  });
  expect(rubyspec("suite", "--areas", "array", "--need", "many").stderr).toMatch(
    /^many is not a number/,
  );
});
