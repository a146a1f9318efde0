def failing
  p yield
rescue StandardError => e
  puts "#{e.class}: #{e.message.gsub(/0x\h+/, "0x")}"
end

module Greeting
  WORD = "hello"
  def self.included(base) = base.extend(Counting)
  module Counting
    def count = @count = (@count || 0) + 1
  end
  def greet(name = "you", mark: "!") = "#{WORD} #{name}#{mark}"
end

module Loud
  def greet(*, **) = super.upcase
end

class Animal
  include Greeting
  attr_reader :name
  def self.inherited(child) = (children << child.name; super)
  def self.children = @children ||= []
  def self.create(...) = new(...)
  def initialize(name, legs: 4)
    @name, @legs = name, legs
  end
  def to_s = "#{self.class} #{name}"
  def more_legs?(other) = legs > other.legs
  protected attr_reader :legs
  private def secret = 42
end

class Bird < Animal
  include Loud
  def self.create(name) = super(name.capitalize)
  def initialize(name, legs: 2) = super
  def greet(name = "bird", mark: "?") = "#{super} #{secret} #{WORD}"
  alias hail greet
  alias_method :title, :name
end

bird = Bird.create("tweety")
puts bird, "#{bird}", [bird].join, bird.greet, bird.hail("x", mark: "."), bird.title, bird.inspect.sub(/0x\h+/, "")
p Bird.ancestors.take(4), Bird.superclass, Animal.children, Animal.count, Animal.count, Bird.count, Bird.name, Greeting::Counting
p bird.is_a?(Greeting), bird.instance_of?(Animal), Animal === bird, Bird < Animal, Bird <= String, Bird.include?(Loud)
p Animal.new("cat").more_legs?(bird), bird.respond_to?(:secret), bird.respond_to?(:secret, true), bird.send(:secret)
p bird.instance_variables, bird.instance_variable_get(:@legs), bird.instance_eval { @name }, bird.dup.name, bird == bird.dup
p [1, 2**70, 1.0, "", :a, nil, true, [], {}, 1..2, Set[], proc {}, /a/, [].each, [].lazy, Bird, Loud, self].map(&:class), self
p [1, "a", 2.0, nil, bird].grep(Numeric), [bird].all?(Loud), 1.is_a?(Comparable), [].is_a?(Enumerable), "a".respond_to?(:upcase!), 1.respond_to?(:each)
failing { bird.secret }
failing { bird.legs }
failing { bird.public_send(:secret) }
failing { Bird.fly }
failing { Object.new(1) }
failing { Bird::Wing }
failing { bird.freeze.instance_variable_set(:@name, 1) }
failing { [1].freeze << 2 }

module Tools
  SECRET = 1
  private_constant :SECRET
  module_function
  def twice(x) = x * 2 * SECRET
end
module Helpers
  extend self
  def thrice(x) = Tools.twice(x) + x
end
class Single
  private_class_method :new
  def self.instance = @instance ||= new
  class << self
    def shown = hidden
    private
    def hidden = :hidden
  end
end
p Helpers.thrice(2), Single.instance.equal?(Single.instance), Single.shown
failing { Tools::SECRET }
failing { Single.new }
failing { Single.hidden }

class Version
  include Comparable
  attr_reader :parts
  def initialize(text) = @parts = text.split(".").map(&:to_i)
  def <=>(other) = parts <=> other.parts
  def succ = Version.new("#{parts[0]}.#{parts[1] + 1}")
  def hash = parts.hash
  alias eql? ==
  def inspect = "v#{parts.join(".")}"
  def -@ = :negated
  def [](at) = parts[at]
  def coerce(number) = [number, parts[0]]
  def to_proc = ->(at) { self[at] }
end
versions = %w[1.10 1.2 1.2].map { Version.new(it) }
p versions.sort, versions.max, versions.uniq, versions.tally, versions[1] < versions[0], versions[1] != versions[2]
p (versions[1]..Version.new("1.4")).to_a, -versions[0], 2 + versions[0], [1].map(&versions[0]), versions[0].clamp(versions[1], versions[2])

class Tree
  include Enumerable
  def initialize(*items) = @items = items
  def each(&block)
    return to_enum(:each) { @items.size } unless block
    @items.each(&block)
    self
  end
  def first(*) = [:first, super]
  alias size count
end
tree = Tree.new(3, 1, 2)
p tree.sort, tree.each_slice(2).to_a, tree.include?(2), tree.lazy.map { _1 * 2 }.first(2), tree.each.next, tree.each.size, tree.first, tree.size, [*tree], [0].zip(tree), tree.sum, tree.inject(:+)

class Stack < Array
  def initialize(limit) = (super(); @limit = limit)
  def push(item) = size < @limit ? super : self
  def top = last
end
class Tally < Hash
  def initialize = super(0)
end
stack = Stack.new(1).push(1).push(2)
p stack, stack.top, stack.class, stack.map { _1 }.class, Tally.new[:a], stack == [1]

class Integer
  def triple = self * 3
end
class String
  def shout = "#{upcase}!"
end
class Array
  alias old_take take
  def second = self[1]
end
module Enumerable
  def middle = to_a[count / 2]
end
class NilClass
  def blank? = true
end
p [1, 2].map(&:triple), "a".shout, [1, 2].second, [1, 2].old_take(1), (1..3).middle, tree.middle, nil.blank?
failing { 1.5.triple }

class Ghost
  %w[red green].each_with_index { |colour, at| define_method("#{colour}?") { |extra = 0| [at + extra, @seen = true] } }
  def method_missing(name, *args) = name.start_with?("say_") ? [name, args] : super
  def respond_to_missing?(name, all = false) = name.start_with?("say_") || super
end
ghost = Ghost.new
def ghost.own = :own
ghost.extend(Greeting)
p ghost.green?(1), ghost.say_hi(1), ghost.respond_to?(:say_x), ghost.respond_to?(:other), ghost.own, ghost.greet
failing { ghost.other }
failing { ghost.red?(1, 2) }
Made = Class.new(Animal) { def sound = "#{name} hums" }
p Made.new("m").sound, Made, Object.const_get("Greeting::WORD")

Point = Struct.new(:x, :y) do
  def norm = Math.sqrt(x**2 + y**2)
  def to_s = "(#{x}, #{y})"
end
class Sized < Struct.new(:size, :count, keyword_init: true)
  def initialize(size:, count: 1) = super
end
Money = Data.define(:cents, :currency) do
  def initialize(cents:, currency: "EUR") = super(cents: cents.to_i, currency:)
  def +(other) = with(cents: cents + other.cents)
end
point = Point.new(3)
point.y = 4
x, y = *point
p point, point.norm, point == Point[3, 4], Point.new(x: 1), Point.new({ x: 1 }), point.to_h, Point.members, "#{point}", [x, y], { point => 1 }[point.dup]
p Sized.new(size: 2), Sized.new(size: 2).size, Money.new(1.9) + Money.new(cents: 2), Money.new(1).to_h, Money.new(1).frozen?, Money.new(1).eql?(Money.new(1))
failing { Point.new(1, 2, 3) }
failing { Money.new }
failing { Money.new(1, 2, 3) }
failing { Data.define(:a, :b).new(1) }
failing { Money.new(1).cents = 2 }
failing { Money.new(1).with(other: 1) }

require "forwardable"
require "set"
class Queueish
  extend Forwardable
  def_delegators :@items, :size, :<<, :map
  def_delegator :@items, :first, :front
  def initialize = @items = []
end
queue = Queueish.new
queue << 1
p queue.size, queue.front, queue.map { _1 + 1 }

require "singleton"
class Registry
  include Singleton
  def names = @names ||= []
end
Registry.instance.names << :a
p Registry.instance.names, (Registry.new rescue $!.class)
