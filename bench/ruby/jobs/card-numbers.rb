# frozen_string_literal: true

def valid?(number)
  pairs = number.chars.reverse.map(&:to_i).each_slice(2)
  pairs.sum(0) { |plain, doubled| plain + ((doubled || 0) * 2).digits.sum } % 10 == 0
end

def run(entries)
  numbers = entries.map { |entry| entry.delete(" -") }
  good, bad = numbers.partition { |number| number.count("0-9") == 16 && valid?(number) }
  [good.map { |number| number[-4, 4].rjust(16, "*").scan(/.{4}/).join(" ") }, bad.size]
end
