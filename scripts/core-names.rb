# Prints transpiler/prelude/core-names.ts.
# Run it with Ruby 4.0.
MODULES = %w[
  BasicObject Object Kernel Comparable Enumerable Module Class Numeric Integer Float String Symbol
  NilClass TrueClass FalseClass Proc Method Regexp MatchData Random Data Array Hash Set Range Struct
  Enumerator Enumerator::Lazy Enumerator::Chain Enumerator::ArithmeticSequence Enumerator::Product
  Enumerator::Yielder Math IO Exception SystemExit KeyError NameError NoMethodError FrozenError
  LocalJumpError StopIteration UncaughtThrowError NoMatchingPatternKeyError
]

constants = Object.constants - %i[MODULES JS]
require "date"
MODULES << "Date"

lists = MODULES.each_with_object({}) do |name, all|
  mod = Object.const_get(name)
  hidden = mod.private_instance_methods(false)
  all["#{name}#"] = mod.instance_methods(false) + hidden
  all["private #{name}#"] = hidden
  all["#{name}."] = mod.singleton_methods(false)
  all["#{name}::"] = mod == Object ? constants : mod.constants(false)
end
lists["Random#"] |= Random.superclass.instance_methods(false) | Random::Formatter.instance_methods
lists["Random."] |= Random.singleton_methods
lists["Object#"] = lists["private Object#"] = [] # Only a host adds to these.
lists["Object::"] += %i[DateTime]
lists["without new"] = MODULES.select { |name| Class === (mod = Object.const_get(name)) && !mod.respond_to?(:new) }

puts "// The names that Ruby 4.0 has, as scripts/core-names.rb prints them."
puts "", "export const CORE_NAMES: Record<string, string | undefined> = {"
lists.each do |key, names|
  next if names.empty?
  text = names.map(&:to_s).sort.join(" ").gsub("`", "\\\\`").gsub(/(.{1,#{90 - key.size}})(?: |\z)/, "\\1\n    ")
  puts "  #{key.inspect}: `#{text.strip}`,"
end
puts "};"
