numbers = (1..300_000).to_a
p numbers.select(&:even?).map { |n| n * n % 1000 }.each_slice(4).map(&:sum).max
p numbers.inject(0) { |sum, n| (sum + n * 3) % 1_000_003 }
p numbers.chunk_while { |a, b| b % 7 != 0 && a < b }.count
p (1..).lazy.map { |n| n * 3 }.reject { |n| n % 5 == 0 }.first(100_000).last
p numbers.zip(numbers.rotate).count { |a, b| (a ^ b) & 2 == 0 }
