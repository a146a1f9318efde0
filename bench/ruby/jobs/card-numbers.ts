import { chars, proc, rb } from "ruby-enumerable";
import { countChars, deleteChars, digits, mod, rjust, scan, slice } from "ruby-enumerable/scalars";
import { between, list, pick } from "../samples.js";

export const input = () =>
  list(600, () => list(4, () => between(1000, 9999)).join(pick([" ", "-", ""])));

function isValid(number: string) {
  const pairs = chars(number).reverse().map(proc("to_i")).eachSlice(2);
  return (
    mod(
      pairs.sum(0, (plain, doubled) => plain + digits((doubled ?? 0) * 2).sum()),
      10,
    ) === 0
  );
}

export function run(entries: string[]) {
  const numbers = rb(entries).map((entry) => deleteChars(entry, " -"));
  const [good, bad] = numbers.partition(
    (number) => countChars(number, "0-9") === 16 && isValid(number),
  );
  return [
    rb(good).map((number) => scan(rjust(slice(number, -4, 4)!, 16, "*"), /.{4}/).join(" ")),
    bad.length,
  ];
}
