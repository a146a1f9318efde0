class AppError < StandardError
  def initialize(message = "went wrong") = super
end
class Coded < AppError
  attr_reader :code
  def initialize(code:)
    @code = code
    super("code #{code}")
  end
end
class Worded < RuntimeError
  def message = "own words"
end
Short = Class.new(ArgumentError)
module Bank
  class Closed < StandardError; end
end

[
  -> { raise "text" }, -> { raise AppError }, -> { raise AppError, "given" }, -> { raise Coded.new(code: 3) },
  -> { raise Coded, code: 4 }, -> { fail Worded }, -> { raise Short }, -> { raise Bank::Closed }, -> { raise },
  -> { raise 5 }, -> { raise ArgumentError.new("a"), "b" }, -> { 1 / 0 }, -> { {}.fetch(:a) }, -> { [].fetch(1) },
  -> { Integer("x") }, -> { [1, "a"].sort }, -> { raise NotImplementedError }, -> { raise Exception, "base" },
  -> { Math.sqrt(-1) }, -> { [].each.next }, -> { raise StopIteration }, -> { raise TypeError, "t" }, -> { raise KeyError, "k" },
  -> { raise RangeError }, -> { raise FiberError, "mine" }, -> { raise IOError, "this is not supported" }
].each do |risky|
  risky.call
rescue AppError, Short => e
  p [:ours, e.class, e.message, e]
rescue => e
  p [:standard, e.class, e.message, e.to_s, e.is_a?(StandardError)]
rescue Exception => e
  p [:other, e]
end

def steps(fails)
  puts "body"
  raise Coded.new(code: 1) if fails
  :body
rescue *[TypeError, Coded] => e
  e.code
else
  :else
ensure
  puts "ensure"
end
p steps(true), steps(false), (Integer("x") rescue $!.class), $!

tries = 0
value = begin
  tries += 1
  raise "again" if tries < 3
  tries
rescue
  retry
end
p value

begin
  begin
    {}.fetch(:k)
  rescue KeyError => e
    p e.key
    raise AppError
  ensure
    puts "inner"
  end
rescue => e
  p e.cause
  begin raise; rescue AppError => again then p again.equal?(e) end
end
p [1, 2].each { |x| begin; break x; rescue Exception; :swallowed; ensure puts "left" end }
begin
  begin :fine; rescue then :never; else raise "from else" end
rescue => e
  p e
end
p loop { raise StopIteration, "done" }
