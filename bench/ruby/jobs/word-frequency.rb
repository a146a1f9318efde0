# frozen_string_literal: true

COMMON = Set["the", "of", "and", "a", "to", "in", "is"]

def run(paragraphs)
  words = paragraphs.flat_map { |text| text.downcase.scan(/\p{L}+/) }.reject { |word| COMMON.include?(word) }
  top = words.tally.sort_by { |word, count| [-count, word] }.first(10)
  pairs = words.each_cons(2).map { |pair| pair.join(" ") }.tally
  [top, pairs.count { |_, count| count > 5 }, words.group_by(&:size).transform_values(&:size)]
end
