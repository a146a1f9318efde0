import { proc, rb, RubySet } from "ruby-enumerable";
import { scan } from "ruby-enumerable/scalars";
import { between, list, NAMES, pick, words } from "../samples.js";

export const input = () =>
  list(150, () => `${pick(NAMES)} ${words(between(10, 30))}, ${words(12)}.`);

const COMMON = RubySet.of("the", "of", "and", "a", "to", "in", "is");

export function run(paragraphs: string[]) {
  const words = rb(paragraphs)
    .flatMap((text) => scan(text.toLowerCase(), /\p{L}+/u))
    .reject((word) => COMMON.include(word));
  const top = words
    .tally()
    .sortBy((word, count) => [-count, word])
    .first(10);
  const pairs = words
    .eachCons(2)
    .map((pair) => rb(pair).join(" "))
    .tally();
  return [
    top,
    pairs.count((_, count) => count > 5),
    words.groupBy(proc("size")).transformValues(proc("size")),
  ];
}
