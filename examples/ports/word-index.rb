TEXT = <<~TEXT
  The tide came in, and the tide went out;
  the boats went out on the morning tide.
  In came the boats, and in came the night.
TEXT
STOP_WORDS = Set["the", "and", "on"]

def index_of(text)
  index = {}
  text.lines.each.with_index(1) do |line, number|
    line.downcase.scan(/[a-z]+/).each do |word|
      (index[word] ||= []) << number unless STOP_WORDS.include?(word)
    end
  end
  index
end

index = index_of(TEXT)
index.sort_by { |word, numbers| [-numbers.size, word] }.first(5).each do |word, numbers|
  puts "#{word.capitalize.ljust(8)}#{numbers.uniq.join(", ")}"
end

once, repeated = index.keys.partition { |word| index.fetch(word).one? }
puts "once: #{once.sort.join(" ")}"
p repeated.group_by(&:size).sort.to_h
p index.fetch_values("boats", "came").inject(:&)
puts TEXT.lines.fetch(1).chomp.gsub(/\w+/) { |word| repeated.include?(word) ? word.upcase : word }
