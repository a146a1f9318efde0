import { proc, rb } from "ruby-enumerable";
import { format, ljust, round } from "ruby-enumerable/scalars";
import { between, list, NAMES, pick, words } from "../samples.js";

export const input = () =>
  list(300, (number) => ({
    number,
    customer: pick(NAMES),
    lines: list(between(1, 8), () => ({
      item: words(2),
      quantity: between(1, 12),
      price: between(50, 40000) / 100,
    })),
  }));

export function run(invoices: ReturnType<typeof input>) {
  return rb(invoices).map((invoice) => {
    const rows = rb(invoice.lines).map((line) => {
      const amount = round(line.quantity * line.price, 2);
      return [
        amount,
        format("%-20s %3d x %8.2f = %10.2f", line.item, line.quantity, line.price, amount),
      ] as const;
    });
    const net = rows.sum(proc("first"));
    const tax = round(net * 0.19, 2);
    const header = format("Invoice %06d for %s", invoice.number, invoice.customer);
    const footer = ljust("Total", 38, ".") + format("%10.2f", net + tax);
    return rb([header, ...rows.map(proc("last")), footer]).join("\n");
  });
}
