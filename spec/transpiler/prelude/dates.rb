require "date"
first = Date.new(2024, 1, 31)
last = Date.parse("2024-03-02")
puts first >> 1, first << 2, first + 1, first - 31, Date.new(2023, -1, -1), first.next_day(2), first.prev_year
p first, first.class, first.wednesday?, first.wday, first.leap?, first < last, first == Date.civil(2024, 1, 31), first.is_a?(Comparable)
p (first..last).select(&:sunday?).group_by(&:mon).transform_values { it.map(&:mday) }, Date::DAYNAMES[first.wday], Date.valid_date?(2023, 2, 29)
begin
  Date.new(2023, 2, 29)
rescue ArgumentError => e
  p e
end
puts first.strftime("%A %a %-d %d %B %b %Y %y %m %-m %j %u %w %F %%"), last.strftime
p first.upto(first + 2).map(&:day), last.downto(last - 2).map(&:day), first.step(last, 14).map(&:cweek)
