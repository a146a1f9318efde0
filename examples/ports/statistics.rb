class Series
  include Enumerable

  def initialize(readings) = @readings = readings
  def each(&) = @readings.each(&)
  def mean = sum / count

  def median
    sorted = sort
    (sorted.fetch((count - 1) / 2) + sorted.fetch(count / 2)) / 2
  end

  def deviation = Math.sqrt(sum { |reading| (reading - mean)**2 } / count)
end

series = Series.new("12 15.5 11 19.5 14 12 18 10".split.map(&:to_f))
p series.minmax, series.sum, series.mean, series.median
puts "deviation #{series.deviation.round(3)}"
p series.each_cons(3).map { |window| (window.sum / 3).round(1) }
p series.tally.select { |_, count| count > 1 }

10.0.step(17.5, 2.5) do |low|
  count = series.count { |reading| (low...low + 2.5).cover?(reading) }
  puts "#{low} #{"#" * count}"
end
