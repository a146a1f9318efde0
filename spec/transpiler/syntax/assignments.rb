def noted(value) = (puts "noted #{value.inspect}"; value)

a, b = 1, 2
a, b = b, a
c, (d, *e), *f, g = 1, [2, 3, 4], 5, 6, 7
h, i = 1
*j, k = []
l, = [8, 9]
*, m = 1, 2, 3
n = 1, *[2, 3]
p [a, b, c, d, e, f, g, h, i, j, k, l, m, n], (a, b = [3, 4, 5])
list = [1, 2, 3]
at = 0
at, list[at] = 2, 9
list[0], list[-1] = list[-1], list[0]
noted(list)[noted(1)] += noted(5)
list[5] ||= 0
list[0] &&= :set
list[1, 2] = [:x]
p list, (list[0] = 1)
counts = Hash.new(0)
"abca".each_char { counts[it] += 1 }
groups = {}
(groups[:a] ||= []) << 1
p counts, groups
unset ||= 1
unset &&= unset + 1
unset <<= 2
unset **= 2
p unset, (never = 1 if false), never

class Box
  attr_accessor :value
  @@made = 0
  @label = "box"
  LIMIT = 3
  LIMIT ||= 4
  OTHER ||= 5
  class << self
    attr_reader :label
    def made = @@made
  end
  def initialize = @@made += 1
  def odd=(_value)
    :ignored
  end
  def bump = self.hidden += 1
  def memo = defined?(@memo) ? [:again, @memo] : @memo = nil
  private
  attr_writer :hidden
  def hidden = @hidden || 0
end
class Crate < Box; end
box = Crate.new
box.value ||= 1
box.value += 2
box.value, other = 7, 8
none = nil
none&.value += noted(1)
p box.value, (box.odd = 5), none&.value, none&.size&.+(1), box&.value, box.bump, box.bump, box.memo, box.memo
p Box.made, Box.label, Crate.label, Box::LIMIT, Crate::OTHER, ::Box
Box::EXTRA = 1
A1, A2 = 1, 2
$count ||= 0
$count += 1
p Box::EXTRA, A2, $count, $unset
p defined?(a), defined?(zork), defined?(puts), defined?(Box), defined?(Zork), defined?(Box::Zork), defined?(@none), defined?(a.abs)
late = begin 1 ensure p late end
