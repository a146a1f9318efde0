import { Decimal } from "decimal.js";
import { transformSync } from "esbuild";
import { float, range, rb } from "ruby-enumerable";
import type { RubyOptions, VerifyOptions } from "ruby-enumerable/verify";
import { Temporal } from "temporal-polyfill";
import { useRuby } from "../../addons/verify/support";
import type { PROGRAMS } from "./programs";

/* eslint-disable @typescript-eslint/no-explicit-any -- the ports are ES modules, which Jest cannot import */
type Exports = Record<string, any>;

/** How a port is verified: its Ruby, its function, and the inputs. */
interface Check extends VerifyOptions<any[]> {
  callable: string;
  port(exports: Exports): (...args: any[]) => unknown;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

const may = (day: number) => new Temporal.PlainDate(2026, 5, day);

// prettier-ignore
const CHECKS: Record<string, Check> = {
  bookings: {
    callable: "method(:calendar)",
    port: (it) => it.calendar,
    examples: [[rb([range(may(2), may(6), true), range(may(5), may(9), true)]), range(may(1), may(12))]],
  },
  "contact-import": {
    callable: "method(:import_contacts)",
    port: (it) => it.importContacts,
    examples: [["id,name,phone,tags\n7, ada LOVELACE ,(020) 555-0101,maths;engines\nx9,Nobody,,\n"]],
  },
  "grid-search": {
    callable: "method(:search)",
    port: (it) => it.search,
    examples: [[["S..#", ".#..", "...E"]], [["SE"]]],
  },
  invoice: {
    callable: "method(:totals)",
    port: (it) => it.totals,
    examples: [[[[3, new Decimal("19.99"), new Decimal("0.2")], [1, new Decimal("0.10"), new Decimal("0.055")]]]],
  },
  "layered-settings": {
    callable: "method(:resolve)",
    port: (it) => it.resolve,
    examples: [[[
      { db: { host: "localhost", pool: 5, flags: ["ssl"] }, debug: true },
      { db: { host: null, flags: "trace" }, mail: { port: 25 } },
    ]]],
  },
  "league-table": {
    callable: "method(:league)",
    port: (it) => it.league,
    examples: [["Otters 3-1 Herons; Voles 0-0 Otters"]],
    only: (text: string) => /^([^\s;]+ \d+-\d+ [^\s;]+(; |$))*$/.test(text),
  },
  ledger: {
    callable: "method(:post)",
    port: (it) => it.post,
    examples: [["bank rent 850.00\nsalary bank 2400.50\n"]],
  },
  "monthly-report": {
    callable: "method(:report)",
    port: (it) => it.report,
    examples: [[rb([[may(5).with({ month: 1 }), "tea", float(12.5)], [may(2).with({ month: 3 }), "jam", float(30)]])]],
  },
  scheduler: {
    callable: "method(:schedule)",
    port: (it) => it.schedule,
    examples: [[[
      { name: "fetch", minutes: 20, needs: [] },
      { name: "lint", minutes: 15, needs: ["fetch"] },
      { name: "docs", minutes: 40, needs: [] },
    ]]],
    symbolKeys: true,
  },
  settings: {
    callable: "method(:configure)",
    port: (it) => it.configure,
    examples: [[rb({ database: { pool: 5, replicas: ["a"] }, debug: false }), { database: { replicas: ["b"] } }]],
  },
  statistics: {
    callable: "->(all) { Series.new(all).then { [_1.minmax, _1.mean, _1.median, _1.deviation] } }",
    port: ({ Series }) => (all) => {
      const series = new Series(all);
      return [series.minmax(), series.mean(), series.median(), series.deviation()];
    },
    examples: [[rb([12, 15.5, 11].map(float))]],
    exact: true,
  },
  "word-index": {
    callable: "method(:index_of)",
    port: (it) => it.indexOf,
    examples: [["The tide came in,\nand the tide went out."]],
    exact: true,
  },
};

function exportsOf(typescript: string): Exports {
  const { code } = transformSync(typescript, { loader: "ts", format: "cjs", target: "es2022" });
  const module = { exports: {} };
  const printing = jest.spyOn(console, "log").mockImplementation(() => {});
  new Function("module", "require", code)(module, jest.requireActual);
  printing.mockRestore();
  return module.exports;
}

/** Verifies the function at the heart of each port, against Ruby files that can be loaded together. */
export function verifyPorts(
  programs: typeof PROGRAMS,
  command: RubyOptions["command"],
  runs?: number,
) {
  const ruby = useRuby({
    command,
    require: programs.map(({ name }) => `./examples/ports/${name}.rb`),
  });

  it.each(programs)(
    "$name does what its Ruby does on generated inputs",
    async ({ name, typescript }) => {
      const { callable, port, ...options } = CHECKS[name];
      const seed = Number(process.env.SEED ?? 1);
      const { inputs, raised } = await ruby.verify(callable, port(exportsOf(typescript)), {
        ...options,
        runs,
        seed,
      });
      expect(raised / inputs).toBeLessThan(0.8);
    },
  );
}
