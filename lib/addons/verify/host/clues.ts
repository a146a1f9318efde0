/**
 * Watches Ruby run an example, for what `inputs/shapes.ts` calls clues. They are read from the
 * compiled methods, so no file has to be found or parsed.
 */
export const CLUES = String.raw`
class Clues
  LITERAL = /\A(put(object|string|chilledstring)|dup(array|hash|string|chilledstring)|opt_(str_|a(ref|set)_with|duparray))/
  LIBRARY = %r{\A<internal:|\A\(host\)|/gems/|/lib/ruby/|/vendor_ruby/}
  LOOKUPS = %i[[] []= fetch dig key? has_key? include? member? values_at fetch_values slice store delete
               deconstruct_keys to_h to_hash default dup clone freeze nil? is_a? class respond_to? hash == inspect]
  ROW_METHODS = %i[<=> eql? first last at to_a to_ary to_s join reverse initialize_copy]
  MOST_EVENTS = 20_000

  def initialize(callable)
    @literals, @names, @walked, @widths, @seen = [], [], [], [], {}
    @home = callable.source_location&.first&.then { File.dirname(_1) } if callable.respond_to?(:source_location)
    read(callable, Method === callable ? callable.owner : Object)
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
    elsif !LOOKUPS.include?(point.method_id)
      walk(point.self, point.method_id)
    end
  end

  def walk(receiver, name)
    if Hash === receiver then @walked.concat(receiver.keys.first(20))
    elsif Array === receiver && receiver.size.between?(2, 8) && !ROW_METHODS.include?(name) && first?([receiver.__id__])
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
    in Array then node.each { scan(_1, scopes) }
    in Hash then @names.push(*node[:mid], *node[:kw_arg])
    else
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
    when Range then keep([value.begin, value.end])
    when Array, Hash then value.first(50).each { keep(_1) } if first?(value.__id__)
    when Proc then read(value, Object) if first?(value)
    else keep(value.to_f) if Rational === value || Values.is?(value, :BigDecimal)
    end
  end
end`;
