# Patterns that JavaScript's engine would match by other rules.
p "a\r\nb\nc".split(/\R/), "e\u0301x".scan(/\X/)
p "k=v"[/(?>\w+)=(\w+)/, 1], "aaa".match?(/a++a/), "aab".match(/(a*+)(b)/).captures
p "0012003".gsub(/\G0/, "_"), "aab".scan(/\Ga/), "baa".index(/\Ga/, 1), "ab".match(/\Gb/, 1)&.begin(0)
p "price: 12".sub(/: \K\d+/, "0"), "a1b2".gsub(/[a-z]\K/, "-")

unit = "3em".match(/(?<v>\d+)px|(?<v>\d+)em/)
p unit, unit[:v], unit[1], unit[2], unit.captures, unit.names, unit.named_captures
p unit.offset(:v), unit.offset(1), "3em".sub(unit.regexp, '<\k<v>>')

p "x".match?(/\A(")?x\1\z/), '"x"'.match?(/\A(")?x\1\z/), "aA".match?(/(a)\1/i)
p "ab".match(/(?:(a)|(b))+/).captures, "aba".match(/(?:(a)(b)?)+/).offset(2)
p "b".match(/(a*)*/).captures, "b".match(/(a*)?/).captures, "aa"[/(?:|a)*/]
p "(a(b))c"[/(?<group>\((?:[^()]|\g<group>)*\))/], "c".match?(/a(?i)b|c/)
p "xaby".match(/(?<=(a)|(xa))b(?!\1)/)&.captures, "😀😀b".match(/(?<=😀)(.)\1?/)&.offset(0)
p ("ab" * 20_000).match(/\A(?:(a)|b)*\z/).offset(1)
p %w[aa ab].grep(/(.)\1/), /(a)\1/ == /(a)\1/, /(a)\1/ == /(b)\1/, /(a)\1/i.casefold?
