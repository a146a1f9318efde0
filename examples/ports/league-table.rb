Team = Struct.new(:name, :won, :drawn, :lost, :difference) do
  def points = won * 3 + drawn

  def record(scored, conceded)
    self[%i[drawn won lost].fetch(scored <=> conceded)] += 1
    self.difference += scored - conceded
  end
end

RESULTS = "Otters 3-1 Herons; Voles 0-0 Otters; Herons 2-1 Voles; Newts 1-4 Otters; Voles 2-0 Newts"

def league(results)
  teams = Hash.new { |hash, name| hash[name] = Team.new(name, 0, 0, 0, 0) }
  played = results.split("; ").map do |result|
    home, score, away = result.split
    scored, conceded = score.split("-").map(&:to_i)
    teams[home].record(scored, conceded)
    teams[away].record(conceded, scored)
    Set[home, away]
  end
  { teams:, played: }
end

league(RESULTS) => { teams:, played: }
puts Team.members.map { |member| member.to_s[0, 4].upcase.rjust(7) }.join
teams.values.sort_by { |team| [-team.points, -team.difference] }.each do |team|
  puts team.map { |value| value.to_s.rjust(7) }.join + format("%4d pts", team.points)
end

teams.keys.combination(2).reject { |pair| played.include?(pair.to_set) }.each do |home, away|
  puts "still to play: #{home} v #{away}"
end
p teams.keys.shuffle(random: Random.new(7)).each_slice(2).to_a
