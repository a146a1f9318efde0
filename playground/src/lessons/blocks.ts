import { answers, runsBlock, uses } from "./goals";
import type { Chapter } from "./lesson";

export const BLOCKS: Chapter = {
  title: "Blocks",
  lessons: [
    {
      id: "blocks",
      title: "A block answers",
      text: "`map` gives its block one element at a time, and keeps what the block answers. In TypeScript, `rb` gives an array Ruby's methods, and the block is the last argument.",
      ruby: `[1, 2, 3].map { |n| n * 10 }`,
      typescript: `rb([1, 2, 3]).map((n) => n * 10);`,
      exercise:
        "Use `select` to keep the odd numbers, `[1, 3]`. Take care: `n % 2` alone keeps all three, because 0 is true in Ruby.",
      goal: [answers("[1, 3]"), runsBlock("select filter find_all", 3)],
    },
    {
      id: "inject",
      title: "inject carries a value",
      text: "`inject`, also called `reduce`, turns many values into one. Its block gets the total so far and the next element, and its answer is the new total. Without a starting value, the first element is the first total.",
      ruby: `[1, 2, 3, 4].inject(0) { |total, n| total + n }`,
      typescript: `rb([1, 2, 3, 4]).inject(0, (total, n) => total + n);`,
      exercise: "Multiply the four numbers to get `24`, with a block that runs only three times.",
      goal: [answers("24"), runsBlock("inject reduce", 3)],
    },
    {
      id: "slices",
      title: "each_slice and each_cons",
      text: "`each_slice(2)` cuts a list into pairs, so each element is seen once. `each_cons(2)` slides along one place at a time, so its pairs overlap. A block with two parameters takes a pair apart.",
      ruby: `heights = [3, 5, 9, 10]
heights.each_slice(2).map { |a, b| b - a }`,
      typescript: `const heights = rb([3, 5, 9, 10]);
heights.eachSlice(2).map((a, b) => b - a);`,
      exercise:
        "The growth from 5 to 9 is missing. Use `each_cons` to get the growth between all neighbours, `[2, 4, 1]`.",
      goal: [answers("[2, 4, 1]"), uses("each_cons")],
    },
    {
      id: "hash-default",
      title: "A Hash with a default",
      text: "A Hash answers `nil` for a key that it lacks, and `nil + 1` is an error. `Hash.new(0)` answers 0 instead, so counting needs no first case. A default that is an array would be shared by all keys: a block, as in `Hash.new { |hash, key| hash[key] = [] }`, makes one for each.",
      ruby: `by_size = Hash.new(0)
["ox", "cat", "hen"].each do |word|
  by_size[word.size] += 1
end
by_size`,
      typescript: `const bySize = RubyHash.new<number, number>(0);
rb(["ox", "cat", "hen"]).each((word) =>
  bySize.set(word.length, bySize.get(word.length)! + 1),
);
bySize;`,
      exercise:
        'Collect the words instead of counting them: `{2 => ["ox"], 3 => ["cat", "hen"]}`. Give `Hash.new` a block, which should run only twice.',
      goal: [answers('{2 => ["ox"], 3 => ["cat", "hen"]}'), runsBlock("Hash.new", 2)],
    },
    {
      id: "break",
      title: "Stopping early",
      text: "`break` leaves the block and stops every stage before it, even an endless one. JavaScript cannot break out of a function, so `breakable` gives you a `stop` to call.",
      ruby: `pairs = (1..).each_slice(2)
pairs.each do |a, b|
  break a * b if a > 2
end`,
      typescript: `const pairs = range(1, null).eachSlice(2);
breakable((stop) =>
  pairs.each((a, b) => {
    if (a > 2) stop(a * b);
  }),
);`,
      exercise:
        "Break with the first pair that adds up to more than 10, which is `[5, 6]`. The block should run only three times.",
      goal: [answers("[5, 6]"), runsBlock("each each_slice", 3)],
    },
  ],
};
