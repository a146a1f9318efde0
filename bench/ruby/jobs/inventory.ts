import { Data, proc, rb, RubyHash } from "ruby-enumerable";
import { between, list, pick } from "../samples.js";

export const input = () =>
  list(3000, () => ({
    sku: `SKU-${between(1, 200)}`,
    kind: pick(["receive", "reserve"]),
    count: between(1, 20),
  }));

class Stock extends Data.define("sku", "on_hand", "reserved")<[string, number, number]> {
  available() {
    return this.on_hand - this.reserved;
  }
}

export function run(events: ReturnType<typeof input>) {
  const stocks = RubyHash.new<string, Stock>((hash, sku) =>
    hash.set(sku, new Stock({ sku, on_hand: 0, reserved: 0 })),
  );
  const refused = rb(events).reject((event) => {
    const stock = stocks.get(event.sku);
    const count = event.count;
    if (event.kind === "receive") {
      return stocks.set(stock.sku, stock.with({ on_hand: stock.on_hand + count }));
    } else if (stock.available() >= count) {
      return stocks.set(stock.sku, stock.with({ reserved: stock.reserved + count }));
    }
  });
  return [
    stocks
      .values()
      .select((stock) => stock.available() < 10)
      .map(proc("to_h")),
    refused.size(),
  ];
}
