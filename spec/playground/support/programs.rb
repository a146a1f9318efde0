# Programs of the kind that a student types. A line of dashes stands between two.
3.times { puts "hi" }
# ---
name = "Zoë"
puts "Hello, #{name}!"
name = name.upcase
puts name.length
# ---
total = 0
for n in 1..4
  total += n
end
puts total
# ---
for key, value in { a: 1, b: 2 }
  next if value == 1
  puts key
end
# ---
n = 6
steps = 0
while n != 1
  if n.even?
    n /= 2
  else
    n = 3 * n + 1
  end
  steps += 1
end
p steps
# ---
count = 3
until count.zero?
  print count, " "
  count -= 1
end
begin
  count += 1
end while count < 2
# ---
(1..15).each do |n|
  if n % 15 == 0
    puts "FizzBuzz"
  elsif n % 3 == 0
    puts "Fizz"
  elsif n % 5 == 0
    puts "Buzz"
  else
    puts n
  end
end
# ---
h = {}
h["x"] = 1
h["y"] = 2
p h.select { |k, v| v > 1 }
h.delete("x")
h.key?("x")
# ---
a = [1, 2]
b = a
a << 3
b.push(4).shift
a.reduce(:+)
# ---
list = [1, 2, 3, 4]
list.each do |n|
  list.delete(n) if n.even?
end
list
# ---
counts = Hash.new(0)
"the cat the end".split.each do |word|
  counts[word] += 1
end
counts.sort_by { |word, n| [-n, word] }.first(2).to_h
# ---
shared = Hash.new([])
shared[:a] << 1
shared[:b] << 2
p shared, shared[:c]
# ---
fib = Hash.new { |memo, n| memo[n] = n < 2 ? n : memo[n - 1] + memo[n - 2] }
fib[8]
# ---
def factorial(n)
  return 1 if n <= 1
  n * factorial(n - 1)
end
puts factorial(5)
# ---
def evens(numbers)
  found = numbers.select(&:even?)
  found.map { |n| n * n }
end
evens([1, 2, 3, 4]).sum
# ---
def first_big(numbers, limit: 2)
  numbers.each do |n|
    return n if n > limit
  end
  nil
end
p first_big([1, 5, 9]), first_big([1], limit: 0), first_big([])
# ---
def repeat(times)
  return to_enum(:repeat, times) unless block_given?
  i = 0
  while i < times
    yield i
    i += 1
  end
end
repeat(2) { |i| puts i }
repeat(3).map { |i| i * 2 }
# ---
def describe(first, second = first * 2, *rest, **options, &block)
  all = [first, second, rest, options]
  block ? block.call(all) : all
end
p describe(1)
describe(1, 2, 3, loud: true) { |all| all.flatten }
# ---
(1..3).each do |row|
  line = (1..3).map { |column| row * column }
  puts line.join(" ")
end
# ---
numbers = [3, 1, 2]
(numbers.size - 1).times do |pass|
  (0...numbers.size - 1 - pass).each do |i|
    if numbers[i] > numbers[i + 1]
      numbers[i], numbers[i + 1] = numbers[i + 1], numbers[i]
    end
  end
end
numbers
# ---
class Account
  attr_reader :balance

  def initialize(balance)
    @balance = balance
    @history = []
  end

  def deposit(amount)
    raise ArgumentError, "not positive" unless amount > 0
    @history << amount
    @balance += amount
    self
  end

  def to_s
    "Account: #{@balance}"
  end
end
account = Account.new(10).deposit(5).deposit(1)
puts account
begin
  account.deposit(-1)
rescue ArgumentError => error
  puts error.message
ensure
  puts "done"
end
# ---
class Playlist
  include Enumerable

  def initialize(*songs)
    @songs = songs
  end

  def each(&block)
    @songs.each(&block)
  end

  def letters
    sum(&:size)
  end
end
list = Playlist.new("b", "aa")
p list.sort, list.include?("b"), list.letters
p list.each_with_index.to_a
list.lazy.map(&:upcase).first(1)
# ---
class Tree
  include Enumerable

  def initialize(value, children = [])
    @value = value
    @children = children
  end

  def each(&block)
    yield @value
    @children.each { |child| child.each(&block) }
  end
end
tree = Tree.new(1, [Tree.new(2, [Tree.new(3)]), Tree.new(4)])
[tree.to_a, tree.find { |n| n > 2 }, tree.each_slice(3).to_a]
# ---
class Card
  include Comparable
  attr_reader :rank

  def initialize(rank)
    @rank = rank
  end

  def <=>(other)
    rank <=> other.rank
  end
end
cards = [Card.new(7), Card.new(2)]
[cards.max.rank, cards[0] < cards[1]]
# ---
class Animal
  @@count = 0
  LEGS = 4

  def self.count
    @@count
  end

  def initialize
    @@count += 1
  end

  def sound
    "..."
  end
end

class Cat < Animal
  def sound
    super + "miaow"
  end
end
puts Cat.new.sound
Animal.count
# ---
module Greeting
  def greet
    "I am #{name}"
  end
end
Person = Struct.new(:name, :age) do
  include Greeting
end
people = [Person.new("Ann", 31), Person.new("Bo", 19)]
people.each { |person| person.age += 1 }
people.min_by(&:age).greet
# ---
Point = Data.define(:x, :y)
points = [Point.new(x: 1, y: 2), Point.new(3, 4)]
points.map { |point| point.with(x: 0) }.sum(&:y)
# ---
square = ->(n) { n * n }
add = proc { |a, b| a + b }
p [1, 2].map(&square), add.call(1, 2)
(square >> square).call(2)
# ---
def counter
  count = 0
  lambda do
    count += 1
  end
end
tick = counter
tick.call
tick.call
# ---
x = 10
[1, 2].each do |x|
  y = x * 2
  puts y
end
x
# ---
fibs = Enumerator.new do |out|
  a, b = 0, 1
  loop do
    out << a
    a, b = b, a + b
  end
end
p fibs.take(4)
p fibs.next, fibs.next
fibs.lazy.select(&:odd?).first(2)
# ---
e = Enumerator.new do |y|
  puts "start"
  n = 0
  while n < 2
    y << n
    n += 1
  end
  puts "end"
end
loop do
  puts e.next
end
# ---
e = [1, 2].each
puts e.next
puts e.peek
e.rewind
puts e.next
e.next
e.next
# ---
(1..Float::INFINITY).lazy
  .map { |n| puts "map #{n}"; n * 2 }
  .reject { |n| n % 3 == 0 }
  .take_while { |n| n < 9 }
  .to_a
# ---
Enumerator.produce([0, 1]) { |a, b| [b, a + b] }.take(4).map(&:first)
# ---
both = [1, 2].each + (3..4).each
p both.size
both.each_with_index.map { |n, i| n * i }
# ---
%w[a b c].each_with_index do |letter, index|
  puts "#{index}: #{letter}"
end
%w[a b].each.with_index(1).to_h
# ---
words = %w[apple avocado banana]
groups = words.group_by { it[0] }
groups.transform_values { _1.map(&:size) }
# ---
[1, 2, 3].each_with_object({}) do |n, squares|
  squares[n] = n * n
end
# ---
grades = { ann: [4, 5], bo: [3.5] }
grades.each do |name, marks|
  mean = marks.sum / marks.size.to_f
  puts "#{name}: #{mean.round(1)}"
end
# ---
[[1, [2, 3]], [4, [5, 6]]].each do |a, (b, c)|
  puts a + b + c
end
# ---
1.step(10, 4) { |n| print n }
10.downto(9) { |n| print n }
"ab".each_char { |c| print c }
"a1b2".gsub(/\d/) { |digit| digit.to_i * 2 }
# ---
["k=1", "no"].each do |line|
  if line =~ /(\w)=(\d)/
    puts $1, $2
  end
end
# ---
[1, "a", nil, [2, 3]].map do |value|
  case value
  when Integer
    value + 1
  when String, nil
    value.to_s
  else
    value.size
  end
end
# ---
[{ name: "Ann" }, [1, 2]].each do |thing|
  case thing
  in { name: }
    puts name
  in [first, *rest]
    p first, rest
  end
end
# ---
tries = 0
begin
  tries += 1
  raise "again" if tries < 3
  puts tries
rescue
  retry
end
# ---
found = catch(:done) do
  [1, 2].product([3, 4]).each do |a, b|
    throw :done, [a, b] if a + b == 5
  end
end
# ---
require "set"
seen = Set.new
[1, 2, 1].each do |n|
  puts "again #{n}" unless seen.add?(n)
end
seen & [2]
# ---
$calls = 0
def log_call
  $calls += 1
end
2.times { log_call }
$calls
# ---
queue = [[0, 0]]
while (pair = queue.shift)
  depth, n = pair
  queue << [depth + 1, n + 2] if depth < 2
end
n
# ---
numbers = [1, 2].freeze
numbers.each { |n| puts n }
numbers << 3
# ---
prices = [1, nil]
prices.map do |price|
  price * 2
end
# ---
[1, 2, 3, 4].shuffle(random: Random.new(1)).each_cons(2).count { |a, b| a < b }
# ---
text = <<~TEXT
  one two
  three
TEXT
text.lines.flat_map(&:split).tally
# ---
def keep(&block)
  block
end
mine = proc { 1 }
[keep(&mine).equal?(mine), keep(&:size).lambda?, keep { |a, b| }.arity]
