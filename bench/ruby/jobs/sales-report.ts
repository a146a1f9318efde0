import { rb } from "ruby-enumerable";
import { round } from "ruby-enumerable/scalars";
import { between, list, NAMES, pick, WORDS } from "../samples.js";

export const input = () =>
  list(4000, () => ({
    region: pick(WORDS.slice(7, 27)),
    month: between(1, 12),
    product: pick(WORDS.slice(-6)),
    seller: pick(NAMES),
    cents: between(100, 90000),
  }));

export function run(sales: ReturnType<typeof input>) {
  return rb(sales)
    .groupBy((sale) => [sale.region, sale.month] as const)
    .map(([region, month], rows) => {
      const byProduct = rb(rows)
        .groupBy((row) => row.product)
        .transformValues((group) => rb(group).sum((row) => row.cents));
      const [best, cents] = byProduct.maxBy((product, total) => [total, product])!;
      const total = byProduct.values().sum();
      return {
        region,
        month,
        total,
        best,
        share: round((100 * cents) / total, 1),
        sellers: rb(rows)
          .map((row) => row.seller)
          .uniq()
          .sort(),
      };
    })
    .sortBy((row) => [row.region, row.month]);
}
