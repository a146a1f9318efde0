class Grid
  STEPS = [[0, 1], [1, 0], [0, -1], [-1, 0]].freeze

  def initialize(size)
    @size = size
    @walls = Set.new((0...size).to_a.product((0...size).to_a).select { |x, y| (x * 7 + y * 13) % 11 == 5 })
  end

  def neighbours(x, y)
    STEPS.map { |dx, dy| [x + dx, y + dy] }.select { |cell| open?(cell) }
  end

  def open?(cell) = cell.all? { |n| n.between?(0, @size - 1) } && !@walls.include?(cell)

  def distances(start)
    seen = { start => 0 }
    queue = [start]
    until queue.empty?
      cell = queue.shift
      neighbours(*cell).reject { |other| seen.key?(other) }.each do |other|
        seen[other] = seen[cell] + 1
        queue << other
      end
    end
    seen
  end
end

distances = Grid.new(170).distances([0, 0])
p distances.size, distances.values.max
