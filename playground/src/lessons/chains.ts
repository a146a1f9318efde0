import { answers, runsBlock, uses, yields } from "./goals";
import type { Chapter } from "./lesson";

export const CHAINS: Chapter = {
  title: "Chains",
  lessons: [
    {
      id: "eager",
      title: "An eager chain",
      text: "Each method finishes, and builds a whole array, before the next one starts. Only one value is wanted here, yet both blocks run four times.",
      ruby: `[1, 2, 3, 4]
  .map { |n| n * 3 }
  .select { |n| n.even? }
  .first(1)`,
      typescript: `rb([1, 2, 3, 4])
  .map((n) => n * 3)
  .select((n) => n % 2 === 0)
  .first(1);`,
      exercise:
        "Put one `find` in place of `select` and `first`, to get `6`. Its block should run only twice, though that of `map` still runs four times.",
      goal: [answers("6"), runsBlock("map collect", 4), runsBlock("find detect", 2)],
    },
    {
      id: "lazy",
      title: "A lazy chain",
      text: "After `lazy`, the same methods only wait. `first` then draws one value at a time through the whole chain, and stops it as soon as it has enough: 3 and 4 are never read.",
      ruby: `[1, 2, 3, 4].lazy
  .map { |n| n * 3 }
  .select { |n| n.even? }
  .first(1)`,
      typescript: `rb([1, 2, 3, 4]).lazy()
  .map((n) => n * 3)
  .select((n) => n % 2 === 0)
  .first(1);`,
      exercise:
        "Get the first result above 7, as `[9]`. The block of `map` should run only three times.",
      goal: [answers("[9]"), runsBlock("map collect", 3)],
    },
    {
      id: "endless",
      title: "An endless source",
      text: "A range with no end would keep an eager `select` busy for ever. In a lazy chain it is safe, as long as something further along says when to stop.",
      ruby: `(1..).lazy
  .select { |n| n.even? }
  .first(2)`,
      typescript: `range(1, null).lazy()
  .select((n) => n % 2 === 0)
  .first(2);`,
      exercise:
        "Add a `map`, to get the first three even squares, `[4, 16, 36]`. The range should be read no further than 6.",
      goal: [answers("[4, 16, 36]"), uses("map collect"), yields("lazy", "1, 2, 3, 4, 5, 6")],
    },
    {
      id: "with-index",
      title: "A call without its block",
      text: "Without a block, `map` answers an Enumerator: a call that is waiting for one. `with_index` stands in as that block. It adds a count on the way out, and hands your block's answer back.",
      ruby: `["a", "b"].map
  .with_index(1) { |s, i| s * i }`,
      typescript: `rb(["a", "b"]).map()
  .withIndex(1, (s, i) => s.repeat(i));`,
      exercise: 'Have `with_index` start at 7, and make a numbered list: `["7. a", "8. b"]`.',
      goal: [answers('["7. a", "8. b"]'), runsBlock("with_index", 2)],
    },
    {
      id: "group-then-index",
      title: "group_by.each_with_index",
      text: "Here `group_by` comes first, so it sees the bare letters. The index is added after it, for the block alone, and the block's answer travels back to be the key.",
      ruby: `["a", "b", "c"].group_by
  .each_with_index { |_, i| i % 2 }`,
      typescript: `rb(["a", "b", "c"]).groupBy()
  .eachWithIndex((_, i) => i % 2);`,
      exercise:
        'Put `partition` in place of `group_by`, and use the index to split the first two letters from the rest: `[["a", "b"], ["c"]]`.',
      goal: [
        answers('[["a", "b"], ["c"]]'),
        uses("partition"),
        runsBlock("each_with_index with_index", 3),
      ],
    },
    {
      id: "index-then-group",
      title: "each_with_index.group_by",
      text: "The other way round, the index is added first. `group_by` is given a letter and an index together, so pairs are what it groups. It keeps the block's answer, and `each_with_index` hears only `nil`.",
      ruby: `["a", "b", "c"].each_with_index
  .group_by { |_, i| i % 2 }`,
      typescript: `rb(["a", "b", "c"]).eachWithIndex()
  .groupBy((_, i) => i % 2);`,
      exercise:
        'Use `select` in place of `group_by`, to keep the pairs whose index is even: `[["a", 0], ["c", 2]]`.',
      goal: [
        answers('[["a", 0], ["c", 2]]'),
        uses("each_with_index with_index"),
        runsBlock("select filter find_all", 3),
      ],
    },
  ],
};
