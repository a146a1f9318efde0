/** A solution of each lesson's exercise. */
export const SOLUTIONS: Record<string, string> = {
  blocks: "[1, 2, 3].select { |n| n % 2 == 1 }",
  inject: "[1, 2, 3, 4].reduce { |total, n| total * n }",
  slices: "[3, 5, 9, 10].each_cons(2).map { |a, b| b - a }",
  "hash-default": `by_size = Hash.new { |hash, key| hash[key] = [] }
    ["ox", "cat", "hen"].each { |word| by_size[word.size] << word }
    by_size`,
  break: "(1..).each_slice(2).each { |a, b| break [a, b] if a + b > 10 }",
  eager: "[1, 2, 3, 4].map { |n| n * 3 }.find(&:even?)",
  lazy: "[1, 2, 3, 4].lazy.map { |n| n * 3 }.select { |n| n > 7 }.first(1)",
  endless: "(1..).lazy.select { |n| n.even? }.map { |n| n * n }.first(3)",
  "with-index": '["a", "b"].map.with_index(7) { |s, i| "#{i}. #{s}" }',
  "group-then-index": '["a", "b", "c"].partition.each_with_index { |_, i| i < 2 }',
  "index-then-group": '["a", "b", "c"].each_with_index.select { |_, i| i.even? }',
  each: `class Countdown
      include Enumerable
      def each
        5.downto(1).each { |n| yield n }
      end
    end
    Countdown.new.first(2)`,
  yielder: `Enumerator.new do |y|
      a, b = 1, 1
      loop do
        y << a
        a, b = b, a + b
      end
    end.take(6)`,
  "next-and-peek": `e = Enumerator.new { |y| y << "tea" << "milk" }
    [e.peek, e.peek, e.next]`,
  feed: `e = [1, 2].map
    loop do
      n = e.next
      e.feed(n * 10) if n.even?
    end`,
  chain: "[1, 2].chain([5, 6], 10..).first(5)",
  product: "Enumerator.product(1..6, 1..6).find { |a, b| a + b == 9 }",
};
