Cell = Struct.new(:row, :column) do
  def neighbours
    [[0, 1], [1, 0], [0, -1], [-1, 0]].map { |down, right| Cell.new(row + down, column + right) }
  end
end

def search(rows)
  tiles = rows.map(&:chars).each_with_index.flat_map do |line, row|
    line.each_with_index.map { |tile, column| [Cell.new(row, column), tile] }
  end.to_h

  start = tiles.invert.fetch("S")
  goal = tiles.invert.fetch("E")
  came_from = { start => nil }
  queue = [start]
  while (cell = queue.shift)
    break if cell == goal

    cell.neighbours.each do |other|
      next if tiles.fetch(other, "#") == "#" || came_from.key?(other)

      came_from[other] = cell
      queue << other
    end
  end

  path = Enumerator.produce(goal) { |step| came_from[step] or raise StopIteration }.to_a.reverse
  [tiles, path, came_from.size]
end

tiles, path, seen = search(["S..#....", ".#.#.##.", ".#...#..", ".####.#.", "......#E"])
path[1..-2].each { |step| tiles[step] = "*" }
tiles.values.each_slice(8) { |line| puts line.join }
puts "#{path.size - 1} steps, #{seen} cells seen"
p path.each_cons(2).map { |a, b| a.row == b.row ? :across : :along }.tally
p path.last(2).map(&:to_h)
