import { p, proc, rb, RubyArray, RubyHash, RubySet } from "ruby-enumerable";
import { capitalize, chomp, gsub, lines, ljust, scan } from "ruby-enumerable/scalars";

const TEXT = `\
The tide came in, and the tide went out;
the boats went out on the morning tide.
In came the boats, and in came the night.
`;
const STOP_WORDS = RubySet.of("the", "and", "on");

export function indexOf(text: string) {
  const index = RubyHash.new<string, RubyArray<number>>();
  lines(text)
    .each()
    .withIndex(1, (line, number) => {
      scan(line.toLowerCase(), /[a-z]+/).each((word) => {
        if (!STOP_WORDS.include(word)) index.orSet(word, () => rb([])).push(number);
      });
    });
  return index;
}

const index = indexOf(TEXT);
index
  .sortBy((word, numbers) => [-numbers.size(), word])
  .first(5)
  .each((word, numbers) => {
    console.log(`${ljust(capitalize(word), 8)}${numbers.uniq().join(", ")}`);
  });

const [once, repeated] = index.keys().partition((word) => index.fetch(word).one());
console.log(`once: ${rb(once).sort().join(" ")}`);
p(rb(repeated).groupBy(proc("size")).sort().toH());
p(index.fetchValues("boats", "came").inject("&"));
console.log(
  gsub(chomp(lines(TEXT).fetch(1)), /\w+/, (word) =>
    repeated.includes(word) ? word.toUpperCase() : word,
  ),
);
