def kind(value)
  case value
  when nil, false then :nothing
  when 0 then :zero
  when 1..9, *[20, 30] then :small
  when Float then :float
  when Integer then :integer
  when /^a/ then :word
  when Array, Hash then :collection
  when ->(v) { v == :odd } then :lambda
  end
end
p [nil, 0, 5, 30, 2.0, 10.0, 99, "ab", [], {}, :odd, "z"].map { kind(it) }
p(case when 1 > 2 then :a when 0 then :b else :c end)
p (0 ? 1 : 2), ("" && 1), (nil || false), (not 1), !nil, (1 unless true), (if false then 1 elsif nil then 2 else 3 end)
i = 0
i += 1 while i < 3
i += 1 until i > 5
begin i += 1 end while false
p i
found = while true
  i += 1
  next if i.odd?
  break i * 2 if i > 10
end
p found, (while false do end), [while true do break 1, 2 end]
while i < 20
  i += 1
  p [i, i.even? ? next : :odd] if i < 16
  step = i > 17 && break
end
p i, step
for a, b in [[1, 2], [3, 4]] do last = a + b end
for n in 1..5 do next if n < 3; break end
p a, last, n, (for _ in [1] do end)
p [1, 2, 3].each { |x| break x * 10 if x == 2 }, [1, 2].map { |x| next 0 if x == 1; x }
p loop { break }, 3.times.map { |x| [4, 5].each { |y| break x + y } }
stepper = [1, 2].each
p loop { stepper.next }

def first_pair(list)
  list.each { |x| list.each { |y| return x, y if x + y == 5 } }
  value = list.first or return :empty
  value
end
p first_pair([1, 2, 3]), first_pair([]), first_pair([9])
def guarded
  [1].each { return :early }
ensure
  puts "ensure"
end
p guarded
def orphan = proc { return 1 }
begin orphan.call; rescue LocalJumpError => e then p e.class end
p catch(:done) { 10.times { |x| throw :done, x if x == 3 }; :never }, catch { |tag| throw tag }
begin throw :nowhere; rescue ArgumentError => e then p e end
closures = []
3.times { |x| y = x * 2; closures << -> { y += 1 } }
p closures.map(&:call), closures.map(&:call)
