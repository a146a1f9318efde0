# frozen_string_literal: true

Team = Struct.new(:name, :points, :scored, :conceded, :form) do
  def record(ours, theirs)
    self.points += ours > theirs ? 3 : ours == theirs ? 1 : 0
    self.scored += ours
    self.conceded += theirs
    self.form = [*form, ours <=> theirs].last(5)
  end
end

def run(results)
  teams = Hash.new { |hash, name| hash[name] = Team.new(name, 0, 0, 0, []) }
  results.each do |result|
    home, away = result[:score].split("-").map(&:to_i)
    teams[result[:home]].record(home, away)
    teams[result[:away]].record(away, home)
  end
  teams.values.sort_by { |team| [-team.points, team.conceded - team.scored, team.name] }
    .each_with_index.map { |team, i| "#{(i + 1).to_s.rjust(2)} #{team.name.ljust(10)} #{team.points} #{team.form.sum}" }
end
