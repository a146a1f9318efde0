solutions = (0...8).to_a.permutation.select do |columns|
  columns.each_with_index.map { |column, row| column + row }.uniq.size == 8 &&
    columns.each_with_index.map { |column, row| column - row }.uniq.size == 8
end
p solutions.size, solutions.first
