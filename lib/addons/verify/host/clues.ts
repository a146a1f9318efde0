/**
 * Watches Ruby run an example, for what `inputs/shapes.ts` calls clues. They are read from the
 * compiled methods, so no file has to be found or parsed.
 */
export const CLUES = String.raw`
class Clues
  LITERAL = /\A(put(object|string|chilledstring)|dup(array|hash|string|chilledstring)|opt_(str_|a(ref|set)_with|duparray))/
  LIBRARY = %r{\A<internal:|\A\(host\)|/gems/|/lib/ruby/|/vendor_ruby/}
  WALK = /\A(each|map|collect|flat|sum|inject|m(in|ax)|sort|size|length|count|empty|any|all|select|filter|reject|compact|uniq)/
  HASH_WALK = /\A(keys|values|key|merge!?|update|invert|to_a|transform_\w+!?)\z/
  MOST_EVENTS = 20_000

  def initialize(callable)
    @literals, @names, @walked, @widths, @seen = [], [], [], [], {}
    @home = callable.source_location&.first&.then { File.dirname(_1) } if callable.respond_to?(:source_location)
    read(callable, Method === callable ? callable.owner : Object) rescue nil
  end

  def watch(&block)
    events = 0
    trace = TracePoint.new(:call, :c_call) do |point|
      point.disable if (events += 1) > MOST_EVENTS
      note(point) rescue nil
    end
    trace.enable(&block)
  end

  def to_a = [@literals, @names, @walked, @widths].map { |list| list.uniq.select { sendable?(_1) }.first(500) }

  private

  def note(point)
    if point.event == :call
      owner = point.defined_class
      return unless own?(point.path) && first?([owner, point.method_id])
      read(owner.instance_method(point.method_id), owner, Module === point.self ? point.self : owner)
    else
      walk(point.self, point.method_id)
    end
  end

  def walk(receiver, name)
    if Hash === receiver
      @walked.concat(receiver.keys.first(20)) if WALK.match?(name) || HASH_WALK.match?(name)
    elsif Array === receiver && receiver.size.between?(2, 8) && WALK.match?(name) && first?([receiver.__id__])
      @walked << Values.dump(receiver) if receiver.flatten(2).size <= 64
    end
  rescue Values::Refusal
  end

  def own?(path) = !LIBRARY.match?(path) || (@home && @home != "." && path.start_with?(@home))
  def first?(key) = !@seen.key?(key) && (@seen[key] = true)

  def sendable?(value)
    [Integer, Float, String, Symbol].any? { _1 === value } && Values.dump(value)
  rescue Values::Refusal
  end

  def read(code, *scopes)
    return unless defined?(RubyVM) && (Proc === code || Method === code || UnboundMethod === code)
    @names.concat(code.parameters.filter_map { |kind, name| name if kind == :key || kind == :keyreq })
    outer = scopes.flat_map { |scope| scope.name.to_s.split("::").inject([Object]) { |all, name| [all[0].const_get(name), *all] } rescue [] }
    compiled = RubyVM::InstructionSequence.of(code).to_a
    compiled.last&.each { |step| @widths << step[1] if step in [:expandarray, _, 0] }
    scan(compiled, scopes + outer)
  end

  def scan(node, scopes)
    case node
    in [:getconstant | :opt_getconstant_path, path] then constant(Array(path), scopes)
    in [Symbol => name, value, *] if LITERAL.match?(name) then keep(value)
    in Array then fold(node).each { scan(_1, scopes) }
    in Hash then @names.push(*node[:mid], *node[:kw_arg])
    else
    end
  end

  # Works out a limit that is written as 24 * 60 * 60, or as 1024**2.
  def fold(steps)
    steps.each_with_object([]) do |step, done|
      if (step in [Symbol, { mid: :* | :** => name }]) && (done.last(2) in [[:putobject, Integer => a], [:putobject, Integer => b]]) && (name == :* || b.between?(0, 64))
        keep(done.pop(2).map(&:last))
        step = [:putobject, a.send(name, b)]
      end
      done << step
    end
  end

  def constant(path, scopes)
    known = ->(scope, name) { Module === scope && scope.const_defined?(name) && !scope.autoload?(name) }
    scope = scopes.find { known.(_1, path[0]) }
    keep(path.inject(scope) { |outer, name| outer.const_get(name) if known.(outer, name) })
  rescue NameError
  end

  def keep(value)
    case value
    when Integer, Float, String, Symbol then @literals << value
    when Regexp then value.source.scan(/(?<![\\\w-])[a-z]{2,}(?![\w-])/i) { keep(_1) }
    when Range then keep([value.begin, value.end])
    when Array, Hash then value.first(50).each { keep(_1) } if first?(value.__id__)
    when Proc then read(value, Object) if first?(value)
    when Numeric then keep(value.to_f) if value.real?
    end
  end
end`;
