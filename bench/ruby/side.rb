# Ruby's side of the benchmark: a request on each line of input, and a reply on each line of output.
require "json"

if ARGV.first == "rails"
  require "active_support"
  require "active_support/core_ext"
end

Point = Struct.new(:x, :y, :label)
Money = Data.define(:cents, :currency) if defined?(Data.define)

def define(description)
  scope = Module.new
  load(File.join(__dir__, description[:file]), scope) if description[:file]
  scope.module_eval(<<~RUBY)
    # frozen_string_literal: true
    def make(x) = (#{description[:making]})
    def answer(x, y) = (#{description[:source]})

    def pass(subjects)
      i = subjects.size - 1
      y = subjects[0]
      while i >= 0
        x = subjects[i]
        kept = (#{description[:source]})
        y = x
        i -= 1
      end
      kept
    end
  RUBY
  workload = Object.new.extend(scope)
  [workload, description[:data].map { workload.make(_1) }]
end

def plain(value)
  case value
  when Hash then value.to_h { |key, entry| [key.to_s, plain(entry)] }
  when Array, Enumerator then value.map { plain(_1) }
  when nil, true, false, Numeric, String, Symbol then value
  else plain(value.respond_to?(:members) ? value.to_h : value.to_a)
  end
end

def milliseconds = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :float_millisecond)

def serve(request, workloads)
  workload, subjects = workloads[request[:id]]
  case request[:verb]
  when "define"
    workloads[request[:workload][:id]] = define(request[:workload])
    nil
  when "answer"
    subjects.zip(subjects.rotate).map { |x, y| plain(workload.answer(x, y)) }
  when "time"
    start = milliseconds
    request[:count].times { workload.pass(subjects) }
    milliseconds - start
  end
end

$stdout.sync = true
$stdin.set_encoding("UTF-8")
jit = defined?(RubyVM::YJIT) && RubyVM::YJIT.enabled? ? "with" : "without"
rails = defined?(ActiveSupport) ? " and ActiveSupport #{ActiveSupport::VERSION::STRING}" : ""
puts JSON.generate(value: "Ruby #{RUBY_VERSION} #{jit} YJIT#{rails}")

workloads = {}
$stdin.each_line do |line|
  puts JSON.generate(value: serve(JSON.parse(line, symbolize_names: true), workloads))
rescue StandardError, ScriptError => error
  puts JSON.generate(error: "#{error.class}: #{error.message}")
end
