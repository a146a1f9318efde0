# The originals of the ports in slips.ts.
module Slips
  FREE_SHIPPING = 7500

  module_function

  def podium(scores) = scores.sort.last(3)
  def share(cents, people) = people.zero? ? nil : cents / people
  def whole_degrees(reading) = reading.round
  def warmest(readings) = readings.max
  def winner(players) = players.max_by { |player| player["score"] }&.fetch("name")
  def retries(settings) = settings["retries"] || 3
  def initial(name) = name[0]
  def fields(line) = line.split(",")
  def shared(mine, yours) = mine & yours
  def counts(words) = words.tally
  def cheapest(prices) = prices.sort.first
  def shipping(lines) = lines.sum { |line| line["cents"] * line["count"] } >= FREE_SHIPPING ? 0 : 499
end
