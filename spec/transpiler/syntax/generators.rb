fibonacci = Enumerator.new do |y|
  a, b = 0, 1
  loop do
    puts "making #{a}"
    y << a
    a, b = b, a + b
  end
end
p fibonacci.next, fibonacci.peek, fibonacci.next, fibonacci.take(3), fibonacci.lazy.select(&:odd?).first(2)

made = 0
grid = Enumerator.new do |y|
  y << :start << :really
  2.times do |row|
    %w[a b c].each_with_index do |letter, column|
      next if column == 1
      made += 1
      y.yield row, letter
    end
  end
  (1..).each { |n| break if n > 2; y << n }
  :finished
end
4.times { p [grid.next, made] }
p loop { p grid.next }, grid.to_a, grid.with_index.first(1)

echo = Enumerator.new(2) { |y| p y.yield(1); p y.yield(2) }
p echo.size, echo.next
echo.feed :fed
p echo.next, echo.each { _1 * 2 }

cleaning = Enumerator.new do |y|
  y << 1
  y << 2
ensure
  puts "cleaned"
end
p cleaning.first

def walk(tree, out) = tree.each { |node| node.is_a?(Array) ? walk(node, out) : out << node }
leaves = Enumerator.new { |y| walk([1, [2, [3]]], y) }
p leaves.to_a, Enumerator.new { |y| [1, 2].each(&y) }.to_a, Enumerator.produce(1) { _1 * 2 }.take(4)
