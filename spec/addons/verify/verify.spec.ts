import { expectTypeOf } from "expect-type";
import { inspect } from "ruby-enumerable";
import type { Ruby } from "ruby-enumerable/verify";
import { calling } from "./calling";
import { checking } from "./checking";
import { slips, SLIPS_FILE } from "./slips";
import { useRuby } from "./support";

const ruby = useRuby({ command: "wasm", require: ["date", SLIPS_FILE] });

describe("call", () => {
  calling(ruby);

  it("answers a Data", async () => {
    const money = await ruby.call("(Money = Data.define(:cents)).method(:new)", 5);
    expect(inspect(money)).toBe("#<data Money cents=5>");
  });
});

describe("verify", () => {
  checking(ruby);
  slips(ruby, { wrong: 1, mended: 1 }, 40);

  it("types the examples by the port's parameters", () => {
    const port = (total: number, names: string[]) => total + names.length;
    expectTypeOf((ruby: Ruby) => [
      ruby.verify("", port, { examples: [[1, ["a"]]], only: (total) => total > 0 }),
      // @ts-expect-error the second argument is a list
      ruby.verify("", port, { examples: [[1, "a"]] }),
    ]).toBeFunction();
  });
});
