import {
  Enumerable,
  float,
  p,
  range,
  rb,
  step,
  type RubyArray,
  type RubyFloat,
} from "ruby-enumerable";
import { div, divide, round, split, toF } from "ruby-enumerable/scalars";

export class Series extends Enumerable()<RubyFloat> {
  constructor(readonly readings: RubyArray<RubyFloat>) {
    super();
  }

  override each(block: (reading: RubyFloat) => void) {
    return this.readings.each(block);
  }

  mean() {
    return float(divide(this.sum(), this.count()));
  }

  median() {
    const sorted = this.sort();
    return float(
      (+sorted.fetch(div(this.count() - 1, 2)) + +sorted.fetch(div(this.count(), 2))) / 2,
    );
  }

  deviation() {
    return float(Math.sqrt(this.sum((reading) => (+reading - +this.mean()) ** 2) / this.count()));
  }
}

const series = new Series(split("12 15.5 11 19.5 14 12 18 10").map((text) => float(toF(text))));
p(series.minmax(), series.sum(), series.mean(), series.median());
console.log(`deviation ${round(series.deviation(), 3)}`);
p(series.eachCons(3).map((window) => round(float(+rb(window).sum() / 3), 1)));
p(series.tally().select((_, count) => count > 1));

step(float(10), 17.5, 2.5, (low) => {
  const count = series.count((reading) => range(+low, +low + 2.5, true).cover(reading));
  console.log(`${low} ${"#".repeat(count)}`);
});
