import { rb } from "ruby-enumerable";
import { div, floor, round } from "ruby-enumerable/scalars";
import { between, list, pick, WORDS } from "../samples.js";

export const input = () =>
  list(100, () => ({
    name: pick(WORDS),
    readings: list(60, () => (between(0, 19) ? (between(0, 2000) * 2 + 1) / 100 : null)),
  }));

export function run(sensors: ReturnType<typeof input>) {
  return rb(sensors).map((sensor) => {
    const readings = rb(sensor.readings).compact();
    const mean = readings.sum() / readings.size();
    const deviation = Math.sqrt(readings.sum((reading) => (reading - mean) ** 2) / readings.size());
    const smooth = readings.eachCons(5).map((window) => round(rb(window).sum() / 5, 2));
    return {
      name: sensor.name,
      range: smooth.minmax(),
      median: readings.sort().get(div(readings.size(), 2)),
      outliers: readings.count((reading) => Math.abs(reading - mean) > 1.5 * deviation),
      bands: readings
        .map((reading) => floor(reading, -1))
        .tally()
        .sort(),
    };
  });
}
