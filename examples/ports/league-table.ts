import { p, proc, Random, rb, RubyArray, RubyHash, RubySet, Struct, toS } from "ruby-enumerable";
import { format, rjust, split } from "ruby-enumerable/scalars";

class Team extends Struct.new("name", "won", "drawn", "lost", "difference")<
  [string, number, number, number, number]
> {
  points() {
    return this.won * 3 + this.drawn;
  }

  record(scored: number, conceded: number) {
    const columns = RubyArray.of<"drawn" | "won" | "lost">("drawn", "won", "lost");
    this[columns.fetch(Math.sign(scored - conceded))] += 1;
    this.difference += scored - conceded;
  }
}

const RESULTS =
  "Otters 3-1 Herons; Voles 0-0 Otters; Herons 2-1 Voles; Newts 1-4 Otters; Voles 2-0 Newts";

export function league(results: string) {
  const teams = RubyHash.new<string, Team>((hash, name) =>
    hash.set(name, new Team(name, 0, 0, 0, 0)),
  );
  const played = split(results, "; ").map((result) => {
    const [home, score, away] = split(result);
    const [scored, conceded] = split(score, "-").map(proc("to_i"));
    teams.get(home).record(scored, conceded);
    teams.get(away).record(conceded, scored);
    return RubySet.of(home, away);
  });
  return { teams, played };
}

const { teams, played } = league(RESULTS);
console.log(
  Team.members()
    .map((member) => rjust(toS(member).slice(0, 4).toUpperCase(), 7))
    .join(),
);
teams
  .values()
  .sortBy((team) => [-team.points(), -team.difference])
  .each((team) => {
    console.log(
      team.map((value) => rjust(toS(value), 7)).join() + format("%4d pts", team.points()),
    );
  });

teams
  .keys()
  .combination(2)
  .reject((pair) => played.include(rb(pair).toSet()))
  .each((home, away) => {
    console.log(`still to play: ${home} v ${away}`);
  });
p(
  teams
    .keys()
    .shuffle({ random: Random.new(7) })
    .eachSlice(2)
    .toA(),
);
