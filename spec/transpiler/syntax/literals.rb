p nil, true, 1_000, -0x1f, 0b101, 0o17, 017, 0d19, 2**31, 4294967295, -2147483649, 9007199254740993
p 1.0, -0.0, 1e20, 1.5e-7, 7.to_f / 2, 7 / 2, -7 / 2, 7.fdiv(2), 2.5.round, 3.14159.round(2), [0.5, 0.5].sum
p ?a, "tab\t", 'single\n', "é😀", "a" "b", :a, :"a b", :+, %w[a b], %i[a b], %q(a (b)), "\e\0\u2028"
name = "world"
p "hello #{name} #{1 + 1} #{nil} #{[1, "a", :b]} #{2.0}", :"x#{name}", "#{}"
@ivar = 5
$global = 6
p "#@ivar #$global"
puts <<~TEXT, <<-'RAW'
  one #{name}
    two \
  three
TEXT
  raw #{name}
  RAW
p 1..3, 1...3, (1..), (..3), "a".."e", 1.0..2.0
x = 1
p({ a: 1, "b" => 2, 3 => [4], "c d": 5, x:, **{ e: 6 } }, [*1..3, *nil, *[4], *{ a: 1 }, *5])
p "`${1}` \\` */ </script>", "#{x}`${x}\\", :"\"); throw 1; (\"", %w[${a} `b`]
café = 1
this = arguments = send = truthy = let = 2
@café = 3
p café, this, arguments, send, truthy, let, @café, __LINE__
puts [], [[]], [1, [2, nil]], nil, "a\n"
puts []
puts
print 1, "a", nil, :b, "\n"
p
p(p(1, 2))
printf("%05.1f %s\n", 2.55, :a)
$stdout.puts format("%-4s|%+d", "a", 3), "%<a>d" % { a: 1 }
STDOUT << 1 << "\n"
pp({ a: [1] })
p Integer("12"), Integer("z", exception: false), Float("1.5"), Array(nil), Array(1..2), String(1)
p Math.sqrt(16), Math.hypot(3, 4), Math::PI, Math.log(8, 2), Integer.sqrt(10**40), Float::INFINITY
p((1..Float::INFINITY).lazy.map { _1 * 2 }.first(2), 1.step(10, 4).to_a, 1.step(by: 2, to: 5).to_a)
p [3, 1, 2].shuffle(random: Random.new(1)), [].push(a: 1), { a: 1 }.merge(b: 2), 2.5.round(half: :even)
p String.new, +"a", "a".dup, "a".freeze, Set[1] | [2], Hash.new(0)[1], Array.new(2) { _1 }
p "\uFEFFa".size, "﻿a".size, '\uFEFF'.size, 9007199254740991 + 2, -9007199254740991 - 2, 94906267 * 94906267, 0 * -1, -5 % 3, 5 % -3, 1 == 1.0, 1 < 1.5
p "aé".unpack("C*"), "aé".unpack("U*"), "a".valid_encoding?
