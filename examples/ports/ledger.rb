Money = Data.define(:cents, :currency) do
  include Comparable

  def self.parse(text) = new(cents: (Float(text) * 100).round, currency: "EUR")
  def +(other) = with(cents: cents + other.cents)
  def -@ = with(cents: -cents)
  def <=>(other) = cents <=> other.cents

  def allocate(parts)
    share, rest = cents.divmod(parts)
    Array.new(parts) { |i| with(cents: i < rest ? share + 1 : share) }
  end

  def to_s = format("%.2f %s", cents.fdiv(100), currency)
end

Transfer = Data.define(:from, :to, :amount)

ZERO = Money.new(0, "EUR")

def post(text)
  transfers = text.lines.map do |line|
    from, to, amount = line.split
    Transfer.new(from, to, Money.parse(amount))
  end

  balances = Hash.new(ZERO)
  transfers.each do |transfer|
    balances[transfer.from] += -transfer.amount
    balances[transfer.to] += transfer.amount
  end
  { transfers:, balances: }
end

post(<<~TEXT) => { transfers:, balances: }
  bank   rent    850.00
  salary bank    2400.50
  bank   food    61.35
  bank   food    18.99
  food   refunds 4.10
TEXT

balances.sort_by { |name, _| name }.each do |name, balance|
  puts "#{name.ljust(10, ".")}#{balance.to_s.rjust(14)}"
end
puts "balanced: #{balances.values.sum(ZERO) == ZERO}"
puts "largest: #{transfers.map(&:amount).max}"
puts "salary in three: #{balances["salary"].allocate(3).join(", ")}"
