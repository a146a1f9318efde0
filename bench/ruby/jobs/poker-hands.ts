import { proc, rb, RubyHash, Struct } from "ruby-enumerable";
import { index, split } from "ruby-enumerable/scalars";
import { list, pick } from "../samples.js";

export const input = () =>
  list(200, () =>
    list(4, () => list(5, () => pick([..."23456789TJQKA"]) + pick([..."CDHS"])).join(" ")),
  );

class Card extends Struct.new("rank", "suit")<[number, string]> {}

// prettier-ignore
const SHAPES = rb<[number[], number]>([
  [[4, 1], 7], [[3, 2], 6], [[3, 1, 1], 3], [[2, 2, 1], 2], [[2, 1, 1, 1], 1],
]).toH().freeze() as RubyHash<Iterable<number>, number>;

function score(hand: string) {
  const cards = split(hand).map((card) => new Card(index("23456789TJQKA", card[0])!, card[1]));
  const counts = cards.map(proc("rank")).tally();
  const ranks = counts.sortBy((rank, count) => [-count, -rank]).map(proc("first"));
  const flush = cards.map(proc("suit")).uniq().one();
  const straight = ranks.size() === 5 && ranks.eachCons(2).all((high, low) => high === low + 1);
  return [
    SHAPES.fetch(counts.values().sort().reverse(), () => (flush ? 5 : 0) + (straight ? 4 : 0)),
    ranks,
  ];
}

export const run = (rounds: string[][]) =>
  rb(rounds).map((hands) => rb(hands).maxBy((hand) => score(hand)));
