require "date"
require "active_support"
require "active_support/core_ext"

Booking = Struct.new(:guest, :nights)

def may(day) = Date.new(2026, 5, day)

def calendar(stays, month)
  taken = Hash.new(0)
  stays.each { |nights| nights.each { |night| taken[night] += 1 } }

  blanks = Array.new(month.first(1).sum { |day| day.cwday - 1 }, "")
  cells = blanks + month.map { |day| "#{day.day}#{"*" * taken[day]}" }
  [cells, month.reject { |day| taken.key?(day) }.chunk_while { |a, b| b == a + 1 }.to_a]
end

bookings = [
  Booking.new("Ada", may(2)...may(6)),
  Booking.new("Ben", may(5)...may(9)),
  Booking.new("Cy", may(18)...may(25))
]
month = may(1)..may(31)

cells, free = calendar(bookings.map(&:nights), month)
cells.in_groups_of(7, "") { |week| puts week.map { |cell| cell.ljust(5) }.join.rstrip }

bookings.combination(2).each do |a, b|
  clash = a.nights.select { |night| b.nights.cover?(night) }
  puts "#{a.guest} and #{b.guest} clash on #{clash.to_sentence}" if clash.present?
end

free.each { |days| puts "free: #{days.minmax.uniq.join(" to ")}" }
puts "cleaning: #{month.step(14).to_a.to_sentence}"
