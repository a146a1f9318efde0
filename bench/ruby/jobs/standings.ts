import { compare, proc, rb, RubyArray, RubyHash, Struct } from "ruby-enumerable";
import { ljust, rjust, split } from "ruby-enumerable/scalars";
import { between, list, pick, WORDS } from "../samples.js";

export const input = () =>
  list(2000, () => ({
    home: pick(WORDS),
    away: pick(WORDS),
    score: `${between(0, 4)}-${between(0, 3)}`,
  }));

class Team extends Struct.new("name", "points", "scored", "conceded", "form")<
  [string, number, number, number, RubyArray<number>]
> {
  record(ours: number, theirs: number) {
    this.points += ours > theirs ? 3 : ours === theirs ? 1 : 0;
    this.scored += ours;
    this.conceded += theirs;
    this.form = rb([...this.form, compare(ours, theirs)!]).last(5);
  }
}

export function run(results: ReturnType<typeof input>) {
  const teams = RubyHash.new<string, Team>((hash, name) =>
    hash.set(name, new Team(name, 0, 0, 0, RubyArray.new())),
  );
  rb(results).each((result) => {
    const [home, away] = split(result.score, "-").map(proc("to_i"));
    teams.get(result.home).record(home, away);
    teams.get(result.away).record(away, home);
  });
  return teams
    .values()
    .sortBy((team) => [-team.points, team.conceded - team.scored, team.name])
    .eachWithIndex()
    .map(
      (team, i) =>
        `${rjust(`${i + 1}`, 2)} ${ljust(team.name, 10)} ${team.points} ${team.form.sum()}`,
    );
}
