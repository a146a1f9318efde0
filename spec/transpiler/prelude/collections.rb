# What the collections see of a program's own methods.
class Settings < Hash
  def initialize
    self[:early] = 1
    super(0)
  end
end
p Settings.new, Settings.new[:absent]

class Doubling < Hash
  def default(key = nil) = key * 2
end
p Doubling.new[4], Doubling.new.values_at(1), Doubling.new.dig(2)

class Shrill < Array
  def each = yield(:loud)
  def initialize_copy(other) = (super; push(:copied))
end
p Set.new(Shrill[1]), Set[2].merge(Shrill[1]), Set[2] | Shrill[1], Shrill[1].dup

class Ghost
  def method_missing(name, *) = name == :to_ary ? [1, 2] : name == :to_int ? 1 : super
end
first, second = Ghost.new
p [Ghost.new].flatten, [0] + Ghost.new, [5, 6][Ghost.new], second, [Ghost.new].map { |a, b| b }
p(({}.merge(Ghost.new) rescue $!))

module Shouting
  def shout = "#{name}!"
end
named = Object.new.extend(Shouting)
def named.name = "ann"
def named.to_s = super[0, 8]
p named.clone.shout, named.clone.is_a?(Shouting), named.clone.clone.to_s
p named.dup.respond_to?(:name), named.dup.respond_to?(:shout)

list = [1].extend(Shouting)
def list.name = "list"
def list.dig(*path) = path
p list.clone.shout, [list].dig(0, :a, :b)

counter = Object.new
def counter.count_by(*steps) = steps.each { yield it }
counter.to_enum(:count_by, 1).each(2, 3) { p it }

endless = Enumerator.new(-> { Float::INFINITY }) { }
p ([1].each + endless).size, Enumerator.product([1], endless).size, endless.each_slice(2).size
p (1..3).lazy.to_enum(:grep, 2).to_a, { a: 1 }.to_proc.lambda?
p Enumerator.new { |y| y.<<(*[1]); y.<<(a: 1) }.to_a
