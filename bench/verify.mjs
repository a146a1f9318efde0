// npm run bench:verify -- [COMMAND...]
// Times `verify` of a right port with its defaults, on the Ruby of the command and on ruby.wasm.
import { rb } from "ruby-enumerable";
import { div } from "ruby-enumerable/scalars";
import { openRuby } from "ruby-enumerable/verify";

const ROUNDS = 11;
const TARGET_MS = 1000;

const SOURCE = `
  def split(total, weights)
    shares = weights.map { |weight| total * weight / weights.sum }
    shares.each_with_index.map { |share, i| i < total - shares.sum ? share + 1 : share }
  end`;

/**
 * @param {number} total
 * @param {number[]} weights
 */
function split(total, weights) {
  const shares = rb(weights).map((weight) => div(total * weight, rb(weights).sum()));
  return shares.eachWithIndex().map((share, i) => (i < total - shares.sum() ? share + 1 : share));
}

/** @param {string[] | "wasm"} command */
async function measure(command) {
  const start = performance.now();
  const ruby = await openRuby({ command, source: SOURCE });
  const opening = performance.now() - start;
  const times = [];
  for (let seed = 0; seed < ROUNDS; seed++) {
    const start = performance.now();
    await ruby.verify("method(:split)", split, { examples: [[100, [1, 2, 3]]], seed });
    times.push(performance.now() - start);
  }
  const name = await ruby.call('-> { "#{RUBY_VERSION} #{RUBY_PLATFORM}" }');
  await ruby.close();
  const figures = [
    opening,
    times[0],
    rb(times)
      .sort()
      .fetch(ROUNDS >> 1),
  ];
  console.log(`| ${[name, ...figures.map(Math.round)].join(" | ")} |`);
  return Math.max(...times);
}

const words = process.argv.slice(2);
console.log("| Ruby | open, ms | first 200 runs, ms | median, ms |\n| --- | --: | --: | --: |");
const slowest = await measure(words.length > 0 ? words : ["ruby"]);
await measure("wasm");
if (slowest >= TARGET_MS) {
  console.error(
    `On the native Ruby, 200 runs took ${Math.round(slowest)} ms, and may take ${TARGET_MS}.`,
  );
  process.exitCode = 1;
}
