import { CLUES } from "./clues";
import { VALUES } from "./values";

/** The name that Ruby's backtraces give the host's own lines, which are left out of them. */
export const HOST_FILE = "(host)";

/**
 * The Ruby that serves requests. It is text in a module, so that no bundler or test runner has to
 * find a file. A request is an Array of a method's name and its arguments.
 */
export const HOST = String.raw`
module RubyEnumerableHost
${VALUES}
${CLUES}

class << self
  def serve(line)
    Values.dump(public_send(*Values.load(line)))
  rescue Values::Refusal => error
    Values.dump(["refused", error.message])
  rescue SystemExit => error
    Values.dump(["died", "Ruby exited with status #{error.status}: #{scrubbed(error.message)}"])
  rescue SignalException => error
    Values.dump(["died", "Ruby was ended by #{error.inspect}"])
  rescue Exception => error
    Values.dump(["refused", ["#{scrubbed(error.message)} (#{error.class})", *backtrace(error)].join("\n  from ")])
  end

  def load_file(name)
    require(name.end_with?(".rb") && File.file?(name) ? File.expand_path(name) : name)
    ["done"]
  end

  def load_source(source)
    TOPLEVEL_BINDING.eval(source, "(source)")
    ["done"]
  end

  def error_names = ["done", descendants(Exception).filter_map(&:name)]

  # All the calls of one check share a callable, as they share the port.
  def call(source, check, args, may_be_keywords, wants_args, wants_clues)
    callable = check ? ((@callables ||= {})[check] ||= compile(source)) : compile(source)
    keywords = may_be_keywords && keywords?(callable, args)
    run = -> { attempt { keywords ? callable.call(*args[...-1], **args.last) : callable.call(*args) } }
    clues = Clues.new(callable) if wants_clues
    [*(clues ? clues.watch(&run) : run.call), keywords, wants_args ? args : [], clues.to_a]
  end

  private

  def compile(source)
    callable = TOPLEVEL_BINDING.dup.eval(source, "(callable)")
    return callable if callable.respond_to?(:call)
    raise Values::Refusal, "an instance of #{callable.class} is not callable: give a lambda, or method(:name)"
  end

  def attempt
    ["returned", yield]
  rescue SystemExit, SignalException
    raise
  rescue Exception => error
    ["raised", [error.class.ancestors.grep(Class).filter_map(&:name), scrubbed(error.message), backtrace(error)]]
  end

  def keywords?(callable, args)
    callable = callable.method(:call) unless Proc === callable || Method === callable
    if Method === callable && callable.name == :new && Class === callable.receiver && callable.arity == -1
      callable = callable.receiver.instance_method(:initialize)
    end
    kinds = callable.parameters.map(&:first)
    # A method in C, or a composed Proc, does not say. To one that takes none, keywords are a Hash.
    return !args.last.empty? if kinds == [:rest] && !callable.source_location
    kinds.intersect?(%i[key keyreq keyrest]) && args.size > kinds.count(:req)
  end

  def descendants(base) = [base, *base.subclasses.flat_map { descendants(_1) }]
  def scrubbed(text) = text.to_s.encode("UTF-8", invalid: :replace, undef: :replace).scrub

  def backtrace(error)
    (error.backtrace || []).take_while { !_1.start_with?("${HOST_FILE}") }.first(100).map { scrubbed(_1) }
  end
end
end`;
