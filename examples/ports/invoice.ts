import { Decimal } from "decimal.js";
import { proc, rb, Struct } from "ruby-enumerable";
import { add, format, multiply, round } from "ruby-enumerable/scalars";

type Row = [quantity: number, price: Decimal, rate: Decimal];

class Line extends Struct.new("quantity", "price", "rate")<Row> {
  net() {
    return multiply(this.price, this.quantity);
  }
}

const ZERO = new Decimal(0);

export function totals(rows: Row[]) {
  const lines = rb(rows)
    .map((row) => new Line(...row))
    .reject((line) => line.net().isZero());
  const taxes = lines
    .groupBy(proc("rate"))
    .sortBy(proc("first"))
    .toH((rate, group) => [rate, round(multiply(rb(group).sum(ZERO, proc("net")), rate), 2)]);
  const net = lines.sum(ZERO, proc("net"));
  const due = add(net, taxes.values().sum(ZERO));
  return { net, taxes, due, dearest: lines.map(proc("price")).max() };
}

const rows: [number, string, string][] = [
  [3, "19.99", "0.2"],
  [1, "0.10", "0.055"],
  [2, "0.2", "0.20"],
  [0, "99", "0"],
  [7, "1.05", "0.0550"],
];
const invoice = totals(
  rows.map(([quantity, price, rate]) => [quantity, new Decimal(price), new Decimal(rate)]),
);

console.log(format("net %15.2f", invoice.net));
invoice.taxes.each((rate, tax) => {
  console.log(format("tax at %4.1f%% %6.2f", multiply(rate, 100), tax));
});
console.log(format("due %15.2f", invoice.due));
console.log(format("dearest %11.2f", invoice.dearest));
