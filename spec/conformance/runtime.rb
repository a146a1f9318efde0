# What rendered programs run on. interpreter.ts and vocabulary.ts are the TypeScript side.

class Duck
  def inspect = "duck"
  def to_s = "a duck"
end

class Rank
  include Comparable
  attr_reader :n

  def initialize(n) = @n = n
  def <=>(other) = other.is_a?(Rank) ? n <=> other.n : nil
  def eql?(other) = other.is_a?(Rank) && n == other.n
  def hash = n
  def succ = Rank.new(n + 1)
  def inspect = "rank#{n}"
  def to_s = "rank #{n}"
end

class List < Array; end
class Dictionary < Hash; end
# A subclass of Set itself loads a file of the standard library, which this Ruby lacks.
class Bag < Set::CoreSet; end
Couple = Struct.new(:a, :b)
Point = Data.define(:a, :b)
PROC = proc { |value| value == 1 }
LAMBDA = ->(value) { value == 1 }
PAIR_LAMBDA = ->(_, second) { second }

class Proc
  def inspect = "#<Proc:0x>"
  alias to_s inspect
end

class Float
  alias shown_inspect inspect
  def inspect
    $whole_float = true if finite? && self == floor
    shown_inspect
  end
end

class Source
  include Enumerable

  def initialize(body) = @body = body
  def each(*args, &block) = block ? @body.call(args, block) : to_enum(:each, *args)
  def inspect = "source"
  def to_s = "a source"
end

class SizedSource < Source
  attr_accessor :size
end

class Run
  DUCKS = %i[to_int to_ary to_str to_hash call].to_h do |name|
    [name, Class.new(Duck) { attr_accessor :result; define_method(name) { |*| result } }]
  end
  DUCKS.each { |name, duck| Object.const_set("Duck#{name.to_s.delete("_")}", duck) }
  FUEL = 40
  TOO_DEEP = "]" * 20

  # Takes the programs as lines, and answers their transcripts.
  def self.all(source)
    source.split("\n").map { new.transcript(it) }.join("\n\n")
  end

  attr_reader :r, :x, :n

  def inspect = "main"

  def transcript(source)
    @lines, @n, @fuel = [], 0, FUEL
    $whole_float = $exact_floats = false
    attempt { instance_eval("# frozen_string_literal: true\n#{source}") }
    attempt { @lines << "receiver #{show(@r)}" }
    @lines << "whole Float" if $whole_float
    @lines.join("\n").force_encoding("UTF-8").scrub
  end

  def start(value)
    @fuel += value.size if value.is_a?(Array)
    @r = @x = value
  end

  def try = attempt { @lines << "=> #{show(yield)}" }
  def go = try { yield.tap { @next = it } }.then { @x = @next if it }

  def attempt
    yield
    true
  rescue StandardError, SystemStackError, NoMemoryError => error
    detail = case error
             when StopIteration then " (#{error.result.inspect})"
             when KeyError then " (#{error.key.inspect})"
             end
    @lines << "#{error.class}: #{error.message}#{detail}".gsub("\n", " ")
    false
  end

  def show(value)
    notes = case value
            when Array then [value.class, value.frozen?]
            when Set then [value.class, value.frozen?, value.compare_by_identity?]
            when Hash
              [value.class, value.frozen?, value.compare_by_identity?, value.default, !!value.default_proc]
            when Enumerator then []
            else return value.inspect
            end
    "#{value.inspect} #{(notes << value.equal?(@x)).inspect}"
  end

  def log(label, values)
    raise "out of fuel" if (@fuel -= 1) < 0
    @lines << "#{label} #{values.inspect}"
    @fuel = 0 if @lines.last.include?(TOO_DEEP)
  end

  def enter(*values)
    log("block", values)
    @n += 1
  end

  def duck(name, result) = DUCKS[name].new.tap { it.result = result }
  # From here on, a whole Float has to show as one.
  def float(value) = ($exact_floats = true; value)
  def bytes(string) = string.bytes

  def source(kind, yields, sized, loud, fails)
    body = lambda do |args, block|
      log("each", args) if loud
      yields.each do |values|
        answer = block.call(*values)
        log("got", [answer]) if loud
      end
      raise IndexError, "source failed" if fails
      :done
    ensure
      @lines << "closed" if loud
    end
    size = yields.size if sized
    if kind == :enumerator
      Enumerator.new(size) { |y, *args| body.call(args, proc { |*values| y.yield(*values) }) }
    else
      sized ? SizedSource.new(body).tap { it.size = size } : Source.new(body)
    end
  end
end
