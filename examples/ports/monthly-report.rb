require "date"
require "active_support"
require "active_support/core_ext"

Sale = Struct.new(:date, :product, :amount)

sales = [
  ["2026-01-05", "tea", 12.5], ["2026-01-19", "jam", 7.5], ["2026-03-02", "tea", 30.0],
  ["2026-01-19", "tea", 4.0], ["2026-03-28", "honey", 18.25], ["2026-04-11", "jam", 9.0]
].map { |date, product, amount| Sale.new(Date.parse(date), product, amount) }

by_month = sales.group_by { |sale| sale.date.month }
(1..4).each do |month|
  rows = by_month.fetch(month, [])
  products = rows.pluck(:product).uniq.sort.to_sentence.presence || "nothing"
  puts format("%02d %7.2f  %s", month, rows.sum(&:amount), products)
end

totals = sales.group_by(&:product).transform_values { |rows| rows.sum(&:amount) }
totals.max_by(2, &:last).each { |product, total| puts "#{product}: #{total}" }

days = sales.map(&:date).uniq.sort
puts "days: #{days.join(" ")}"
puts "longest gap: #{days.each_cons(2).map { |a, b| (b - a).to_i }.max} days"
puts "busy: #{sales.group_by(&:date).select { |_, rows| rows.many? }.keys.join}"
