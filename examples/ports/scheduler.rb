Job = Struct.new(:name, :minutes, :needs, :start, keyword_init: true) do
  def finish = (start || 0) + minutes
end

def clock(minutes) = format("%02d:%02d", *(9 * 60 + minutes).divmod(60))

def schedule(list)
  jobs = list.to_h { |fields| [fields[:name], Job.new(**fields)] }
  free_at = [0, 0]
  plan = Hash.new { |hash, worker| hash[worker] = [] }
  loop do
    job = jobs.values.reject(&:start)
              .select { |waiting| waiting.needs.all? { |name| jobs.fetch(name).start } }
              .max_by(&:minutes)
    break unless job

    worker = free_at.each_index.min_by { |i| free_at.fetch(i) } || 0
    job.start = [free_at.fetch(worker), *jobs.fetch_values(*job.needs).map(&:finish)].max
    free_at[worker] = job.finish
    plan[worker] << job
  end
  plan
end

plan = schedule([
  { name: "fetch", minutes: 20, needs: [] },
  { name: "compile", minutes: 75, needs: ["fetch"] },
  { name: "lint", minutes: 15, needs: ["fetch"] },
  { name: "docs", minutes: 40, needs: [] },
  { name: "test", minutes: 50, needs: ["compile"] },
  { name: "ship", minutes: 10, needs: %w[test lint docs] }
])
plan.each do |worker, queue|
  puts " worker #{worker + 1} ".center(24, "-")
  queue.each { |job| puts format("%-10s%s - %s", job.name, clock(job.start || 0), clock(job.finish)) }
  p queue.slice_when { |a, b| a.finish != b.start }.map { |run| run.map(&:name) }
end
