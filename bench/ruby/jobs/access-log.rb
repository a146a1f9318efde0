# frozen_string_literal: true

Hit = Struct.new(:address, :path, :status, :time)

def run(log)
  hits = log.lines(chomp: true).map do |line|
    address, _verb, target, status, time = line.split
    Hit.new(address, target.partition("?").first.gsub(/\d+/, ":id"), status.to_i, time.delete_suffix("ms").to_f)
  end
  slowest = hits.group_by(&:path).map do |path, group|
    format("%-24s %5d %7.1f", path, group.size, group.sum(&:time) / group.size)
  end
  errors = hits.select { |hit| hit.status >= 500 }.map(&:address).tally
  [slowest.sort, errors.sort_by { |address, count| [-count, address] }.first(5)]
end
