# frozen_string_literal: true

def run(sensors)
  sensors.map do |sensor|
    readings = sensor[:readings].compact
    mean = readings.sum / readings.size
    deviation = Math.sqrt(readings.sum { |reading| (reading - mean)**2 } / readings.size)
    smooth = readings.each_cons(5).map { |window| (window.sum / 5).round(2) }
    {
      name: sensor[:name],
      range: smooth.minmax,
      median: readings.sort[readings.size / 2],
      outliers: readings.count { |reading| (reading - mean).abs > 1.5 * deviation },
      bands: readings.map { |reading| reading.floor(-1) }.tally.sort
    }
  end
end
