import {
  float,
  proc,
  range,
  rb,
  Struct,
  toS,
  type RubyArray,
  type RubyFloat,
} from "ruby-enumerable";
import { presence } from "ruby-enumerable/active-support";
import { format } from "ruby-enumerable/scalars";
import { Temporal } from "temporal-polyfill";

type Row = [Temporal.PlainDate, string, RubyFloat];

class Sale extends Struct.new("date", "product", "amount")<Row> {}

export function report(table: RubyArray<Row>) {
  const sales = table.map((date, product, amount) => new Sale(date, product, amount));
  const byMonth = sales.groupBy((sale) => sale.date.month);
  const lines = range(1, 4).map((month) => {
    const rows = rb(byMonth.fetch(month, []));
    const products = presence(rows.pluck("product").uniq().sort().toSentence()) ?? "nothing";
    return format("%02d %7.2f  %s", month, rows.sum(proc("amount")), products);
  });

  const totals = sales
    .groupBy(proc("product"))
    .transformValues((rows) => rb(rows).sum(proc("amount")));
  const best = totals.maxBy(2, (product, total) => [total, product]);
  best.each((product, total) => lines.push(`${product}: ${total}`));

  const days = sales.map(proc("date")).uniq().sort();
  const gaps = days.eachCons(2).map((a, b) => b.since(a).days);
  const busy = sales.groupBy(proc("date")).select((_, rows) => rb(rows).many());
  lines.push(`days: ${days.join(" ")}`);
  lines.push(`longest gap: ${toS(gaps.max())} days`);
  return lines.push(`busy: ${busy.keys().join()}`);
}

// prettier-ignore
const table = rb([
  ["2026-01-05", "tea", 12.5], ["2026-01-19", "jam", 7.5], ["2026-03-02", "tea", 30.0],
  ["2026-01-19", "tea", 4.0], ["2026-03-28", "honey", 18.25], ["2026-04-11", "jam", 9.0],
]).map((date, product, amount): Row => [Temporal.PlainDate.from(date), product, float(amount)]);
console.log(report(table).join("\n"));
