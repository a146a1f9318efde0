# Reads data and workloads as JSON, and answers each workload's result and median time.
require "json"

Player = Struct.new(:id, :score, :team) do
  def to_json(*) = to_h.to_json
end

def median_ms(work)
  times = []
  until times.size >= 3 && times.sum > 200
    started = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)
    work.call
    times << Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond) - started
  end
  times.sort[times.size / 2]
end

request = JSON.parse($stdin.read)
scope = binding
request["data"]["players"]&.map! { |player| Player.new(*player.values) }
request["data"].each { |name, value| scope.local_variable_set(name, value) }

request["workloads"].each do |source|
  work = scope.eval("-> { #{source} }")
  puts JSON.generate([median_ms(work), work.call])
end
