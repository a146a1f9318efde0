# Each call of a method has its own $~, which whatever it calls of Ruby's may set.
p "a1b2".gsub(/\d/).with_index { "<#{$&}>" }
p "a1b2".to_enum(:scan, /\d/).map { $~.begin(0) }
p %w[x y1].any?(/(\d)/), $1
p %w[a1 b].all?(/\d/), $~
p %w[a1 b2].lazy.grep(/(\d)/).map { $1 }.to_a
p %w[a1 b].grep(/(\d)/) { $1 }, $~
p %w[a1 b].grep_v(/\d/) { $~ }
p %w[a1 b c2].slice_before(/(\d)/).map { $1 }
"kept" =~ /kept/
p %w[a1].grep(/\d/), $&
p "a1".send(:=~, /\d/), $&

def matches_too = "inner" =~ /inner/
def yields = ("before" =~ /before/; yield; $&)
def fresh = $~

"outer" =~ /outer/
matches_too
p $&, fresh
p yields { p $&; "block" =~ /block/ }, $&
p (("raised" =~ /raised/; yields { raise "no" }) rescue $&)

digits = "12".gsub(/\d/)
p digits.next, $&

def words = Enumerator.new { |y| "one" =~ /one/; y << 1; y << $& }
list = words
p list.next, ("two" =~ /two/), list.next, $&, words.map { [it, $&] }

for word in %w[a1] do word =~ /\d/ end
p $&, Regexp.last_match(0)
"abc".sub("b", "")
p $~
"abc".split(/b/)
p $~
