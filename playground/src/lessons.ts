/** In `text` and `exercise`, backticks mark code. */
export interface Lesson {
  id: string;
  title: string;
  text: string;
  ruby: string;
  /** What Ruby 4.0 answers, as `inspect` shows it. A spec holds both languages to this. */
  result: string;
  code: string;
  exercise: string;
}

export const LESSONS: readonly Lesson[] = [
  {
    id: "blocks",
    title: "A block answers",
    text: "`map` gives its block one element at a time, and keeps what the block answers. In TypeScript, `rb` gives an array Ruby's methods, and the block is the last argument.",
    ruby: `[1, 2, 3].map { |n| n * 10 }`,
    result: "[10, 20, 30]",
    code: `rb([1, 2, 3]).map((n) => n * 10);`,
    exercise: "Make it `select { |n| n % 2 }`. Everything stays, because 0 is true in Ruby.",
  },
  {
    id: "eager",
    title: "An eager chain",
    text: "Each method finishes, and builds a whole array, before the next one starts. Only one value is wanted here, yet both blocks run four times.",
    ruby: `[1, 2, 3, 4]
  .map { |n| n * 3 }
  .select { |n| n.even? }
  .first(1)`,
    result: "[6]",
    code: `rb([1, 2, 3, 4])
  .map((n) => n * 3)
  .select((n) => n % 2 === 0)
  .first(1);`,
    exercise: "Add elements to the array, and watch the number of steps grow.",
  },
  {
    id: "lazy",
    title: "A lazy chain",
    text: "After `lazy`, the same methods only wait. `first` then draws one value at a time through the whole chain, and stops it as soon as it has enough: 3 and 4 are never read.",
    ruby: `[1, 2, 3, 4].lazy
  .map { |n| n * 3 }
  .select { |n| n.even? }
  .first(1)`,
    result: "[6]",
    code: `rb([1, 2, 3, 4]).lazy()
  .map((n) => n * 3)
  .select((n) => n % 2 === 0)
  .first(1);`,
    exercise: "Remove `.first(1)`. No block runs at all.",
  },
  {
    id: "endless",
    title: "An endless source",
    text: "A range with no end would keep an eager `select` busy for ever. In a lazy chain it is safe, as long as something further along says when to stop.",
    ruby: `(1..).lazy
  .select { |n| n.even? }
  .first(2)`,
    result: "[2, 4]",
    code: `range(1, null).lazy()
  .select((n) => n % 2 === 0)
  .first(2);`,
    exercise: "Make the test `n < 0`. Nothing passes, and only the time limit ends the run.",
  },
  {
    id: "with-index",
    title: "A call without its block",
    text: "Without a block, `map` answers an Enumerator: a call that is waiting for one. `with_index` stands in as that block. It adds a count on the way out, and hands your block's answer back.",
    ruby: `["a", "b"].map
  .with_index(1) { |s, i| s * i }`,
    result: '["a", "bb"]',
    code: `rb(["a", "b"]).map()
  .withIndex(1, (s, i) => s.repeat(i));`,
    exercise: "Change `map` to `each`. It hears the same answers, and ignores them.",
  },
  {
    id: "group-then-index",
    title: "group_by.each_with_index",
    text: "Here `group_by` comes first, so it sees the bare letters. The index is added after it, for the block alone, and the block's answer travels back to be the key.",
    ruby: `["a", "b", "c"].group_by
  .each_with_index { |_, i| i % 2 }`,
    result: '{0 => ["a", "c"], 1 => ["b"]}',
    code: `rb(["a", "b", "c"]).groupBy()
  .eachWithIndex((_, i) => i % 2);`,
    exercise: "Put `partition` in place of `group_by`, and have the block answer `i < 2`.",
  },
  {
    id: "index-then-group",
    title: "each_with_index.group_by",
    text: "The other way round, the index is added first. `group_by` is given a letter and an index together, so pairs are what it groups. It keeps the block's answer, and `each_with_index` hears only `nil`.",
    ruby: `["a", "b", "c"].each_with_index
  .group_by { |_, i| i % 2 }`,
    result: '{0 => [["a", 0], ["c", 2]], 1 => [["b", 1]]}',
    code: `rb(["a", "b", "c"]).eachWithIndex()
  .groupBy((_, i) => i % 2);`,
    exercise: "Write the block as `{ |pair| pair[1] % 2 }`. One parameter gets both values.",
  },
  {
    id: "next-and-peek",
    title: "next and peek",
    text: "`next` runs the source as far as its next `yield`, and leaves it paused there. `peek` does the same but keeps the value, so the `next` after it has nothing to run.",
    ruby: `e = Enumerator.new do |y|
  y << "tea"
  y << "milk"
end
[e.next, e.peek, e.next]`,
    result: '["tea", "milk", "milk"]',
    code: `const e = new Enumerator(function* () {
  yield "tea";
  yield "milk";
});
[e.next(), e.peek(), e.next()];`,
    exercise: "Add one more `e.next`. The source ends, and that raises `StopIteration`.",
  },
  {
    id: "feed",
    title: "feed",
    text: "A paused `map` is still waiting for its block's answer. `feed` leaves one, and the following `next` delivers it. At the end, `loop` catches `StopIteration` and answers what `map` made.",
    ruby: `e = [1, 2].map
loop do
  n = e.next
  e.feed(n * 10)
end`,
    result: "[10, 20]",
    code: `const e = rb([1, 2]).map();
loop(() => {
  const n = e.next();
  e.feed(n * 10);
});`,
    exercise: "Remove the line with `feed`. Then `map` resumes with `nil` each time.",
  },
  {
    id: "break",
    title: "Stopping early",
    text: "`break` leaves the block and stops every stage before it, even an endless one. JavaScript cannot break out of a function, so `breakable` gives you a `stop` to call.",
    ruby: `pairs = (1..).each_slice(2)
pairs.each do |a, b|
  break a * b if a > 2
end`,
    result: "12",
    code: `const pairs = range(1, null).eachSlice(2);
breakable((stop) =>
  pairs.each((a, b) => {
    if (a > 2) stop(a * b);
  }),
);`,
    exercise: 'Write `raise "no"` in place of `break a * b`, and follow the error.',
  },
];
