# frozen_string_literal: true

Cell = Data.define(:row, :column)
STEPS = [[0, 1], [1, 0], [0, -1], [-1, 0]].freeze

def run(grid)
  inside = 0...grid.size
  start = Cell.new(0, 0)
  distances = { start => 0 }
  queue = [start]
  while (cell = queue.shift)
    STEPS.map { |down, right| Cell.new(cell.row + down, cell.column + right) }
      .select { |near| inside.cover?(near.row) && inside.cover?(near.column) && grid[near.row][near.column] == "." }
      .reject { |near| distances.key?(near) }
      .each do |near|
        distances[near] = distances[cell] + 1
        queue << near
      end
  end
  [distances.size, distances.values.max]
end
