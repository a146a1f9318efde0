# frozen_string_literal: true

def run(sales)
  sales.group_by { |sale| [sale[:region], sale[:month]] }.map do |(region, month), rows|
    by_product = rows.group_by { |row| row[:product] }.transform_values { |group| group.sum { |row| row[:cents] } }
    best, cents = by_product.max_by { |product, total| [total, product] }
    total = by_product.values.sum
    { region:, month:, total:, best:, share: (100.0 * cents / total).round(1), sellers: rows.map { |row| row[:seller] }.uniq.sort }
  end.sort_by { |row| [row[:region], row[:month]] }
end
