Pair = Struct.new(:left, :right)
Coordinate = Data.define(:x, :y)
limit = 5
[
  nil, 3, 5, 7, 2.5, "abc", [], [1], [1, [2, 3]], [1, 2, 3, 4], [0, :mark, "x", 9], { name: "a", age: 3 }, { name: 1, z: 2 },
  {}, { only: 1 }, { only: 1, more: 2 }, Pair.new(1, 1), Pair.new(1, 2), Coordinate.new(0, 4), :other
].each do |value|
  result = case value
           in nil | [] then :empty
           in ^limit then :pinned
           in ^(limit + 2) then :computed
           in Integer | Float => n if n > 2.7 then [:number, n]
           in ..3 then :low
           in /(b)/ then $1
           in Pair[a, ^a] then :twins
           in Pair(left:, right:) unless left > right then [left, right]
           in Coordinate[x: 0, y:] then y
           in [x] then [:one, x]
           in [_, [a, b]] then a + b
           in [*before, :mark, String => after, *] then [before, after]
           in [first, *middle, last] then [first, middle, last]
           in { name: String => name, age: 1.. } then name
           in { name:, **others } then others
           in { only:, **nil } then :only
           in {} then :none
           else :else
           end
  p result
end
p((1 in String), ({ a: 1 } in { a: Integer }), ([1, 2] in [_, _]))
{ a: [1, 2] } => { a: [one, two] }
p one + two
[
  -> { 5 => String }, -> { [1] => [_, _] }, -> { 5 => [_] }, -> { { a: 1 } => { b: } }, -> { { a: 1 } => {} },
  -> { [1] => [*, 2, *] }, -> { case 5; in n if n > 9 then 1 end }, -> { case 5; in 1 then 1; in 2 then 2 end }
].each do |risky|
  risky.call
rescue NoMatchingPatternError => e
  p e
end

point = Struct.new(:a, :b).new(1, 2)
p((point in {a:, **nil}), (point in {a:, b:, **nil}))

counted = Object.new
def counted.deconstruct = (puts "deconstructed"; [1, 2, 3])
2.times do
  case counted
  in [_] | [] then p :short
  in [_, _] => pair if pair then p :two
  in [*, 3, *] then p :found
  end
end
p(([counted] in [[1]] | [[1, *]]))
