Entry = Struct.new(:account, :month, :cents)
entries = (1..100_000).map { |n| Entry.new(n * 7 % 101, n % 12, n * 7919 % 2001 - 1000) }
3.times do |round|
  balances = entries.group_by(&:account).transform_values { |list| list.sum(&:cents) }
  credits, debits = entries.partition { |entry| entry.cents > round }
  monthly = credits.each_with_object(Hash.new(0)) { |entry, sums| sums[entry.month] += entry.cents }
  p balances.max_by { |_, cents| cents }, monthly.values.minmax, debits.min_by(2, &:cents).map(&:cents)
end
