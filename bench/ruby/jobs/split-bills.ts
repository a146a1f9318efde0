import { Data, rb, RubyHash } from "ruby-enumerable";
import { digits, divmod, format, rjust, sub } from "ruby-enumerable/scalars";
import { between, list, NAMES, pick } from "../samples.js";

const bill = () => ({
  payer: pick(NAMES),
  cents: between(500, 400000),
  people: list(between(2, 5), () => pick(NAMES)),
});

export const input = () => list(120, () => list(10, bill));

type Bill = ReturnType<typeof bill>;

class Share extends Data.define("person", "cents")<[string, number]> {}

function sharesOf(bill: Bill) {
  const [each, rest] = divmod(bill.cents, bill.people.length);
  return rb(bill.people)
    .eachWithIndex()
    .map((person, i) => new Share(person, each + (i < rest ? 1 : 0)));
}

function money(cents: number) {
  const [whole, fraction] = divmod(Math.abs(cents), 100);
  const grouped = digits(whole, 1000)
    .reverse()
    .map((group) => format("%03d", group))
    .join(",");
  return `${cents < 0 ? "-" : ""}${sub(grouped, /^0+(?=\d)/, "")}.${rjust(`${fraction}`, 2, "0")}`;
}

export function run(trips: Bill[][]) {
  return rb(trips).map((bills) => {
    const balances = rb(bills).eachWithObject(RubyHash.new<string, number>(0), (bill, totals) => {
      totals.modify(bill.payer, (cents) => cents + bill.cents);
      sharesOf(bill).each((share) => totals.modify(share.person, (cents) => cents - share.cents));
    });
    return balances.reject((_, cents) => cents === 0).transformValues((cents) => money(cents));
  });
}
