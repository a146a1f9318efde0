import Big from "big.js";
import Decimal from "decimal.js";
import { expectTypeOf } from "expect-type";
import { rb } from "ruby-enumerable";
import * as s from "ruby-enumerable/scalars";
import { untyped } from "../../support/oracle";

// Ruby in WebAssembly has no bigdecimal, so these answers were asked of the native Ruby 4.0.

const d = (text: string) => new Decimal(text);

describe("a decimal", () => {
  it("stays exact, and of its class, through the operators", () => {
    const results = [
      s.add(d("0.1"), 0.2),
      s.subtract(1, d("0.9")),
      s.multiply(d("1.1"), d("1.1")),
      s.divide(d("7"), 2),
    ];
    expectTypeOf(results).toEqualTypeOf<Decimal[]>();
    expect(results).toEqual(["0.3", "0.1", "1.21", "3.5"].map(d));
    expect(s.add(new Big("0.5"), 1n)).toEqual(new Big("1.5"));
  });

  it("is folded by an operator", () => {
    const prices = rb([d("0.1"), d("0.2")]);
    const total = prices.inject(d("0"), s.add);
    expectTypeOf(total).toEqualTypeOf<Decimal>();
    expect([total, prices.inject(s.add)]).toEqual([d("0.3"), d("0.3")]);
    // @ts-expect-error -- a memo that starts as a number would be typed as one
    expect(prices.inject(0, s.add)).toEqual(d("0.3"));
  });

  it("is rounded to a decimal or an Integer, as BigDecimal is", () => {
    const x = d("-12.345");
    const decimals = [
      s.round(x, 2),
      s.round(x, 2, { half: "even" }),
      s.round(d("12.5"), { half: "even" }),
      s.round(d("13.5"), { half: "even" }),
      s.round(d("10.05"), 1, { half: "even" }),
      s.floor(x, 1),
      s.ceil(x, 0),
      s.truncate(x, -1),
    ];
    expectTypeOf(decimals).toEqualTypeOf<Decimal[]>();
    expect(decimals).toEqual(["-12.35", "-12.34", "12", "14", "10", "-12.4", "-12", "-10"].map(d));
    const integers = [s.round(x), s.round(x, -1), s.floor(x), s.ceil(x), s.truncate(x)];
    expectTypeOf(integers).toEqualTypeOf<(number | bigint)[]>();
    expect(integers).toEqual([-12, -10, -13, -12, -12]);
  });

  it("is converted and formatted as a number", () => {
    const x = d("12.5");
    expect([s.toInteger(x), s.toFloat(x), s.format("%d %x %.2f %g", x, x, x, x)]).toEqual([
      12,
      12.5,
      "12 c 12.50 12.5",
    ]);
  });

  it.each<(left: number, right: number) => unknown>([
    s.div,
    s.mod,
    s.divmod,
    s.fdiv,
    s.remainder,
    s.pow,
  ])("is refused by %p", (operation) => {
    expect(() => operation(untyped(d("7")), 2)).toThrow("takes no BigDecimal here");
    expect(() => operation(7, untyped(d("2")))).toThrow("takes no BigDecimal here");
  });
});
