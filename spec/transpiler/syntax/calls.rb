def attempt
  p yield
rescue ArgumentError, LocalJumpError, TypeError, NameError => e
  puts "#{e.class}: #{e.message}"
end

def all_kinds(a, b = a * 2, *c, d, e:, f: e + 1, **g, &h) = [a, b, c, d, e, f, g, h&.call]
attempt { all_kinds(1, 2, e: 3) }
attempt { all_kinds(1, 2, 3, 4, 5, e: 6, f: nil, z: 7) { 8 } }
attempt { all_kinds(1) }
attempt { all_kinds(1, 2) }
attempt { all_kinds(1, 2, { e: 3 }) }
def named(a: 1, b: 2) = [a, b]
attempt { named(**{}) }
attempt { named(c: 1, "d" => 2) }
attempt { named({ a: 1 }) }
def options(given = {}) = given
def relay(given) = named(given)
attempt { options(a: 1) }
attempt { relay(a: 1) }
attempt { options(1, 2) }
def forward(...) = all_kinds(...)
def anonymous(*, **, &) = all_kinds(0, *, **, &)
def nested((a, (b, c)), _, _) = [a, b, c]
attempt { forward(1, 2, e: 3) { 4 } }
attempt { anonymous(1, e: 2) { 3 } }
attempt { nested([1, [2]], 3, 4) }
attempt { named(a: 5, &[1].then { options(nil) }) }

def give(*values) = yield(*values)
[[], [1], [[1, 2]], [1, 2, 3], [[1, [2, 3]]]].each do |values|
  p give(*values) { |a| a }, give(*values) { |a, | a }, give(*values) { |a, b| [a, b] }
  p give(*values) { |*a| a }, give(*values) { |a, *b| [a, b] }, give(*values) { |a, (b, c)| [a, b, c] }
  p give(*values) { |a = 5| a }, give(*values) { |a, b = 5| [a, b] }, give(*values) { |*a, b| [a, b] }
  p give(*values) { it }, give(*values) { _1 }, give(*values) { [_1, _2] }, give(*values) { |a, k: 1| [a, k] }
end
attempt { give }
p({ a: 1 }.map { |k, v| [v, k] }, { a: 1 }.map { |*pair| pair }, { a: [1, 2] }.each_with_index.map { |(k, (x, y)), i| [k, x, y, i] })
outer = 1
[2].each { |x; outer| outer = x }
p outer
def given? = [block_given?, __method__, defined?(yield)]
p given?, given? {}

add = ->(a, b = 10) { return a + b }
strict = lambda { |a, b| next a * b }
p add.(1), add[1, 2], strict.curry[2][3], (add >> add).call(1), add.lambda?, proc {}.lambda?
p [add, strict, proc { |a, b| }, proc { |*a| }, proc { |a, b = 1| }, proc { |a = 1| }, ->(a:) {}, ->(a: 1) {}, ->(x, a: 1) {}, ->(*r, a:) {}, proc { |a:| }].map(&:arity)
attempt { strict.call(1) }
attempt { add.call(1, 2, 3) }
attempt { proc { |a, b| [a, b] }.call([1, 2]) }
attempt { ->(a, k: 2) { [a, k] }.call(1, k: 3) }
attempt { [1].each(&5) }
def double(x) = x * 2
p [1, 2].map(&method(:double)), %w[1].map(&method(:Integer)), method(:double).arity, [:a].map(&{ a: 1 }), [[1, 2]].map { |pair| strict.(*pair) }
p [1, 2].each_with_index.map(&strict), [1, 2].inject(:+), 5.then { _1 + 1 }, send(:double, 4)
attempt { 5.double(1) }
attempt { zork }
attempt { zork(1) }
attempt { nil.upcase }
attempt { [].zork }
attempt { Zork }
attempt { 1 + nil }
attempt { "a" + 1 }
attempt { [1].eachSlice(1) }
attempt { Object.new.constructor }
attempt { Comparable.new }
attempt { Integer.new }

# A Symbol has no other spelling than Ruby's.
p(([1].map(&:even) rescue $!), ([[1]].map(&:isEmpty) rescue $!), ([1, 2].inject(:plus) rescue $!))
p(([1].to_enum(:eachSlice, 1).to_a rescue $!))
