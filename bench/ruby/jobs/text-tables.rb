# frozen_string_literal: true

def run(tables)
  tables.map do |rows|
    cells = rows.map { |row| row.map(&:to_s) }
    widths = cells.transpose.map { |column| column.map(&:size).max }
    header = cells.first.zip(widths).map { |cell, width| cell.center(width) }.join(" | ")
    body = cells.drop(1).map do |row|
      row.each_with_index.map { |cell, i| i.zero? ? cell.ljust(widths[i]) : cell.rjust(widths[i]) }.join(" | ")
    end
    [header, widths.map { |width| "-" * width }.join("-+-"), *body].join("\n")
  end
end
