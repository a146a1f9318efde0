random = Random.new(1)
letters = ("a".."j").to_a
words = Array.new(40_000) { Array.new(random.rand(3..5)) { letters[random.rand(10)] }.join }
counts = words.tally
anagrams = words.uniq.group_by { |word| word.chars.sort.join }
p counts.sort_by { |word, count| [-count, word] }.first(3)
p anagrams.values.map(&:size).max, words.each_cons(2).count { |a, b| a.size == b.size }
p words.each_with_index.each_with_object(Hash.new { |hash, key| hash[key] = [] }) { |(word, at), index| index[word[0]] << at }.sum { |_, places| places.size }
