require "bigdecimal"

Line = Struct.new(:quantity, :price, :rate) do
  def net = price * quantity
end

def totals(rows)
  lines = rows.map { |row| Line.new(*row) }.reject { |line| line.net.zero? }
  taxes = lines.group_by(&:rate).sort_by(&:first).to_h do |rate, group|
    [rate, (group.sum(&:net) * rate).round(2)]
  end
  net = lines.sum(BigDecimal("0"), &:net)
  { "net" => net, "taxes" => taxes, "due" => net + taxes.values.sum, "dearest" => lines.map(&:price).max }
end

rows = [[3, "19.99", "0.2"], [1, "0.10", "0.055"], [2, "0.2", "0.20"], [0, "99", "0"], [7, "1.05", "0.0550"]]
invoice = totals(rows.map { |quantity, price, rate| [quantity, BigDecimal(price), BigDecimal(rate)] })

puts format("net %15.2f", invoice["net"])
invoice["taxes"].each { |rate, tax| puts format("tax at %4.1f%% %6.2f", rate * 100, tax) }
puts format("due %15.2f", invoice["due"])
puts format("dearest %11.2f", invoice["dearest"])
