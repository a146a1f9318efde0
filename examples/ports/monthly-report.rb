require "date"
require "active_support"
require "active_support/core_ext"

Sale = Struct.new(:date, :product, :amount)

def report(table)
  sales = table.map { |date, product, amount| Sale.new(date, product, amount) }
  by_month = sales.group_by { |sale| sale.date.month }
  lines = (1..4).map do |month|
    rows = by_month.fetch(month, [])
    products = rows.pluck(:product).uniq.sort.to_sentence.presence || "nothing"
    format("%02d %7.2f  %s", month, rows.sum(&:amount), products)
  end

  totals = sales.group_by(&:product).transform_values { |rows| rows.sum(&:amount) }
  best = totals.max_by(2) { |product, total| [total, product] }
  best.each { |product, total| lines << "#{product}: #{total}" }

  days = sales.map(&:date).uniq.sort
  lines << "days: #{days.join(" ")}"
  lines << "longest gap: #{days.each_cons(2).map { |a, b| (b - a).to_i }.max} days"
  lines << "busy: #{sales.group_by(&:date).select { |_, rows| rows.many? }.keys.join}"
end

table = [
  ["2026-01-05", "tea", 12.5], ["2026-01-19", "jam", 7.5], ["2026-03-02", "tea", 30.0],
  ["2026-01-19", "tea", 4.0], ["2026-03-28", "honey", 18.25], ["2026-04-11", "jam", 9.0]
]
puts report(table.map { |date, product, amount| [Date.parse(date), product, amount] })
