import { Comparable, Data, proc, RubyArray, RubyHash, toS } from "ruby-enumerable";
import {
  divmod,
  fdiv,
  format,
  lines,
  ljust,
  rjust,
  round,
  split,
  toFloat,
} from "ruby-enumerable/scalars";

class Money extends Comparable(Data.define("cents", "currency")<[number, string]>) {
  static parse(text: string) {
    return new Money({ cents: round(toFloat(text) * 100), currency: "EUR" });
  }

  plus(other: Money) {
    return this.with({ cents: this.cents + other.cents });
  }

  negated() {
    return this.with({ cents: -this.cents });
  }

  compare(other: Money) {
    return this.cents - other.cents;
  }

  allocate(parts: number) {
    const [share, rest] = divmod(this.cents, parts);
    return RubyArray.new(parts, (i) => this.with({ cents: i < rest ? share + 1 : share }));
  }

  override toS() {
    return format("%.2f %s", fdiv(this.cents, 100), this.currency);
  }
}

class Transfer extends Data.define("from", "to", "amount")<[string, string, Money]> {}

const ZERO = new Money(0, "EUR");

export function post(text: string) {
  const transfers = lines(text).map((line) => {
    const [from, to, amount] = split(line);
    return new Transfer(from, to, Money.parse(amount));
  });

  const balances = RubyHash.new<string, Money>(ZERO);
  transfers.each((transfer) => {
    balances.modify(transfer.from, (balance) => balance.plus(transfer.amount.negated()));
    balances.modify(transfer.to, (balance) => balance.plus(transfer.amount));
  });
  return { transfers, balances };
}

const { transfers, balances } = post(`\
bank   rent    850.00
salary bank    2400.50
bank   food    61.35
bank   food    18.99
food   refunds 4.10
`);

balances
  .sortBy((name, _) => name)
  .each((name, balance) => {
    console.log(`${ljust(name, 10, ".")}${rjust(balance.toS(), 14)}`);
  });
console.log(`balanced: ${balances.values().sum(ZERO).equals(ZERO)}`);
console.log(`largest: ${toS(transfers.map(proc("amount")).max())}`);
console.log(`salary in three: ${balances.get("salary").allocate(3).join(", ")}`);
