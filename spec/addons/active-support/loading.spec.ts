import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { Enumerable, inspect, rb, respondTo } from "ruby-enumerable";

describe("importing active-support", () => {
  it("adds its methods then, to earlier classes too, and none to JavaScript's", async () => {
    class Early extends Enumerable()<number> {
      override *[Symbol.iterator]() {
        yield 1;
      }
    }
    const natives = () =>
      [Array, Object, String, Map, Set].map((it) => Reflect.ownKeys(it.prototype));
    const before = natives();
    expect(["sole" in rb([]), "sole" in new Early(), respondTo([], "blank?")]).toEqual([
      false,
      false,
      false,
    ]);

    jest.requireActual("ruby-enumerable/active-support");
    const { rbAsync } =
      jest.requireActual<typeof import("ruby-enumerable/async")>("ruby-enumerable/async");

    expect(inspect([rb([1]).sole(), new Early().sole(), await rbAsync([1]).sole()])).toBe(
      "[1, 1, 1]",
    );
    expect(respondTo([], "blank?")).toBe(true);
    expect(natives()).toEqual(before);
  });
});

describe("the built entry point", () => {
  const run = (code: string, type = "commonjs") =>
    execFileSync(process.execPath, [`--input-type=${type}`], { input: code, encoding: "utf8" });
  const bundled = (contents: string) =>
    buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, minify: true, write: false })
      .outputFiles[0].text;
  const [main, addon] = [
    'import { rb } from "ruby-enumerable";',
    'import "ruby-enumerable/active-support";',
  ];
  const use = "console.log(rb([1, 2]).toSentence?.());";

  it("works under import, under require, and under both", () => {
    const required = `require("ruby-enumerable/active-support");`;
    expect(run(main + addon + use, "module")).toBe("1 and 2\n");
    expect(run(`${required} const { rb } = require("ruby-enumerable"); ${use}`)).toBe("1 and 2\n");
    expect(run(`${required} import("ruby-enumerable").then(({ rb }) => { ${use} })`)).toBe(
      "1 and 2\n",
    );
  });

  it("survives tree shaking, and is in no bundle that does not ask for it", () => {
    expect(run(bundled(main + addon + use))).toBe("1 and 2\n");
    expect(bundled(main + use)).not.toContain("words_connector");
  });
});
