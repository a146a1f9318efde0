import { float, proc, range, rb, Struct, type RubyFloat } from "ruby-enumerable";
import { presence } from "ruby-enumerable/active-support";
import { format } from "ruby-enumerable/scalars";
import { Temporal } from "temporal-polyfill";

class Sale extends Struct.new("date", "product", "amount")<
  [Temporal.PlainDate, string, RubyFloat]
> {}

// prettier-ignore
const sales = rb([
  ["2026-01-05", "tea", 12.5], ["2026-01-19", "jam", 7.5], ["2026-03-02", "tea", 30.0],
  ["2026-01-19", "tea", 4.0], ["2026-03-28", "honey", 18.25], ["2026-04-11", "jam", 9.0],
]).map((date, product, amount) => new Sale(Temporal.PlainDate.from(date), product, float(amount)));

const byMonth = sales.groupBy((sale) => sale.date.month);
range(1, 4).each((month) => {
  const rows = rb(byMonth.fetch(month, []));
  const products = presence(rows.pluck("product").uniq().sort().toSentence()) ?? "nothing";
  console.log(format("%02d %7.2f  %s", month, rows.sum(proc("amount")), products));
});

const totals = sales
  .groupBy(proc("product"))
  .transformValues((rows) => rb(rows).sum(proc("amount")));
totals.maxBy(2, proc("last")).each((product, total) => console.log(`${product}: ${total}`));

const days = sales.map(proc("date")).uniq().sort();
console.log(`days: ${days.join(" ")}`);
console.log(
  `longest gap: ${days
    .eachCons(2)
    .map((a, b) => b.since(a).days)
    .max()} days`,
);
console.log(
  `busy: ${sales
    .groupBy(proc("date"))
    .select((_, rows) => rb(rows).many())
    .keys()
    .join()}`,
);
