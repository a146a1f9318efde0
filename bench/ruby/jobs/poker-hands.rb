# frozen_string_literal: true

Card = Struct.new(:rank, :suit)
SHAPES = { [4, 1] => 7, [3, 2] => 6, [3, 1, 1] => 3, [2, 2, 1] => 2, [2, 1, 1, 1] => 1 }.freeze

def score(hand)
  cards = hand.split.map { |card| Card.new("23456789TJQKA".index(card[0]), card[1]) }
  counts = cards.map(&:rank).tally
  ranks = counts.sort_by { |rank, count| [-count, -rank] }.map(&:first)
  flush = cards.map(&:suit).uniq.one?
  straight = ranks.size == 5 && ranks.each_cons(2).all? { |high, low| high == low + 1 }
  [SHAPES.fetch(counts.values.sort.reverse) { (flush ? 5 : 0) + (straight ? 4 : 0) }, ranks]
end

def run(rounds) = rounds.map { |hands| hands.max_by { |hand| score(hand) } }
