p "a1 é2".scan(/\w\d/), "é a".scan(/[[:alpha:]]+/), "éa b".scan(/\b./), "a\nb".match?(/^b$/), "a\nb".match?(/\Ab\z/), "a\nb"[/a.b/m], "a\nb"[/a.b/]
p "It's 1-2".scan(/[\w']+/), "a_b c".gsub(/[^\W_]/, "x"), "hello".gsub(/[a-z&&[^aeiou]]/) { it.upcase }, "Ab"[/ab/i], "fF0g".scan(/\h/), "a b"[/a \s b # note
/x]
p "aaabcc".gsub(/(.)\1+/) { "#{$&.size}#{$1}" }, "2a3b".gsub(/(\d)(\D)/) { $2 * $1.to_i }, "ab".sub(/(?<x>a)/, '<\k<x>>'), "a-b".split(/(-)/), "aB".split(/(?=[A-Z])/)
word = "a.b"
inner = /x|y/i
p(/#{Regexp.escape(word)}#{inner}/.match?("a.bY"), inner, /a\/\d/.source, %r{a/b}, inner.to_s, Regexp.new("a+", Regexp::IGNORECASE), Regexp.union("a.", /b/), [/\d/], /a/ == /a/)
if /(?<year>\d{4})-(?<month>\d\d)/ =~ "on 2024-05"
  p year, month, $~[:year], $`, $', Regexp.last_match(2)
end
def other_method = "z" =~ /(z)/
"q" =~ /(q)/
other_method
p $1
"q" =~ /none/
p $1, $~
case "key=value"
when /\A(\w+)=(\w+)\z/ then p [$1, $2]
end
found = "John 33".match(/(?<name>\w+) (?<age>\d+)/)
p found, found[:age], found.captures, found.named_captures, "a1".match('\d')[0], "ab".start_with?(/a/), "a" !~ /b/
p %w[a1 b c2].grep(/(\d)/) { $1 }, "a1b2".scan(/([a-z])(\d)/).map { |letter, digit| letter * digit.to_i }
"a1b2".scan(/([a-z])(\d)/) { |letter, digit| p [letter, digit, $~[0]] }
