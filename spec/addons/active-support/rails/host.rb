# Runs each program of a JSON list on real ActiveSupport, and prints what each did.
require "json"
require "set"
require "active_support"
require "active_support/core_ext/range" if ActiveSupport::VERSION::MAJOR >= 8
%w[enumerable array/access array/conversions array/extract array/extract_options array/grouping
   array/wrap hash/deep_merge hash/deep_transform_values hash/except hash/keys hash/reverse_merge
   hash/slice object/blank object/deep_dup object/inclusion].each { |name| require "active_support/core_ext/#{name}" }

# The host may be older than Ruby 4.0, whose `inspect` we follow.
class Hash
  def inspect
    pairs = map { |key, value| Symbol === key ? "#{key}: #{value.inspect}" : "#{key.inspect} => #{value.inspect}" }
    "{#{pairs.join(", ")}}"
  end
  alias to_s inspect
end

class Set
  def inspect = "Set#{to_a.inspect}"
  alias to_s inspect
end

class Bag
  include Enumerable
  def initialize(*elements) = @elements = elements
  def each = @elements.each { |element| yield element }
  def inspect = "Bag"
end

def settled(value) = Enumerator === value ? [:enumerator, value.size, value.to_a] : value

outcomes = JSON.parse($stdin.read).map do |receiver, call|
  log = []
  it = eval(receiver)
  result = begin
    settled(eval(call)).inspect
  rescue ArgumentError => error
    "ArgumentError: #{error.message}"
  rescue StandardError => error
    error.class.name.delete_prefix("Enumerable::")
  end
  [result, Enumerator === it ? "" : it.inspect, log.inspect]
end
print JSON.generate(outcomes)
