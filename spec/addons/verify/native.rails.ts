import Big from "big.js";
import { BigNumber } from "bignumber.js";
import { Decimal } from "decimal.js";
import { inspect, rb } from "ruby-enumerable";
import { openRuby } from "ruby-enumerable/verify";
import { Temporal } from "temporal-polyfill";
import { calling } from "./calling";
import { checking } from "./checking";
import { expectToEnd, faults } from "./faults";
import { slips, SLIPS_FILE } from "./slips";
import { mismatchOf, useRuby } from "./support";

describe("the Ruby on the PATH, with ActiveSupport", () => {
  const ruby = useRuby({ require: ["active_support", "active_support/core_ext", SLIPS_FILE] });

  calling(ruby);
  checking(ruby);
  slips(ruby, { wrong: 50, mended: 3 });

  it("answers ActiveSupport's own Hashes, Strings and Times", async () => {
    const source =
      '[{ a: 1 }.with_indifferent_access, "b".html_safe, Time.at(0).in_time_zone("Tokyo")]';
    expect(inspect(await ruby.call(`-> { ${source} }`))).toBe(
      '[{"a" => 1}, "b", 1970-01-01 00:00:00 UTC]',
    );
  });

  it.each<new (text: string) => object>([Decimal, Big, BigNumber])(
    "answers a decimal in the class of the arguments",
    async (Class) => {
      const sum = await ruby.call("->(a) { a + 1 }", new Class("0.12345678901234567890123"));
      expect(sum).toEqual(new Class("1.12345678901234567890123"));
    },
  );

  it("answers no decimal without a class for it", async () => {
    await expect(ruby.call("-> { 1.to_d }")).rejects.toThrow("openRuby({ decimal: Decimal })");
  });

  it("compares decimals by all their digits", async () => {
    const examples: [Decimal[]][] = [[[new Decimal("1.50"), new Decimal("2.25")]]];
    await ruby.verify("->(all) { all.sum }", (all: Decimal[]) => rb(all).sum(), { examples });
    const inFloats = (all: Decimal[]) =>
      new Decimal(all.reduce((sum, it) => sum + it.toNumber(), 0));
    await mismatchOf(ruby.verify("->(all) { all.sum }", inFloats, { examples, seed: 1 }));
  });

  it("tells of a crash", async () => {
    await expect(ruby.call("-> { Process.kill(:SEGV, $$); sleep }")).rejects.toThrow(
      /killed by SIG[^]*\[BUG\]/,
    );
  });
});

describe("a native Ruby", () => {
  faults(["ruby"]);

  it("answers in the classes that are named", async () => {
    await using ruby = await openRuby({
      require: ["bigdecimal", "date"],
      decimal: Big,
      date: Temporal.PlainDate,
    });
    expect(await ruby.call('-> { BigDecimal("1e-200") }')).toEqual(new Big("1e-200"));
    expect(String(await ruby.call("-> { Date.new(2026, 1, 2) }"))).toBe("2026-01-02");
  });

  it("runs behind a wrapper that prints, in any locale, and ends with its children", async () => {
    const ruby = await openRuby({
      command: ["sh", "-c", 'printf hello; LC_ALL=C ruby "$@"; true', "sh"],
    });
    expect(await ruby.call("->(text) { text.inspect }", "é")).toBe('"é"');
    const pids = await ruby.call<Iterable<number>>('-> { [$$, spawn("sleep", "60")] }');
    await ruby.close();
    for (const pid of pids) await expectToEnd(pid);
  });

  it("says why a command does not start", async () => {
    await expect(openRuby({ command: ["no-such-ruby"] })).rejects.toThrow(/no-such-ruby.*ENOENT/);
    await expect(openRuby({ command: ["ruby", "-rnothing"] })).rejects.toThrow(
      /cannot load such file/,
    );
  });
});
