/** The Ruby half of `values/terms.ts`. It loads no library that the values do not need. */
export const VALUES = String.raw`
module Values
  class Refusal < Exception; end

  EPOCH = 2_440_588
  FLOATS = { "NaN" => Float::NAN, "Infinity" => Float::INFINITY, "-Infinity" => -Float::INFINITY }

  class << self
    def load(line) = read(line.split(" "))
    def dump(value) = write(value, [], {}.compare_by_identity).join(" ")
    def class_of(value) = Kernel.instance_method(:class).bind_call(value)

    def is?(value, name) = Object.const_defined?(name) && !Object.autoload?(name) && Object.const_get(name) === value

    private

    def read(words)
      kind, hex, count = words.shift.split(":")
      text = [hex].pack("H*").force_encoding("UTF-8")
      items = Array.new(count.to_i) { read(words) }
      case kind
      when "nil" then nil
      when "Boolean" then text == "true"
      when "Integer" then text.to_i
      when "Float" then FLOATS.fetch(text) { Float(text) }
      when "String" then text
      when "Symbol" then text.to_sym
      when "Array", "Pair" then items
      when "Hash" then items.to_h
      when "Range" then Range.new(*items, text == "...")
      when "Time" then Time.at(text.to_r / 1000).utc
      when "Set" then need("set") { Set.new(items) }
      when "BigDecimal" then need("bigdecimal") { BigDecimal(text) }
      when "Date" then need("date") { Date.jd(EPOCH + text.to_i).then { _1.julian? ? _1.gregorian : _1 } }
      end
    end

    def need(library)
      (@loaded ||= {})[library] ||= [require(library)]
      yield
    rescue LoadError => error
      raise Refusal, "this Ruby (#{RUBY_PLATFORM}) lacks a library for the arguments: #{error.message}"
    end

    def write(value, words, open)
      kind, text, items = parts(value)
      words << "#{kind}:#{text.to_s.unpack1("H*")}:#{items&.size || 0}"
      return words unless items
      refuse("a recursive #{kind}") if open.key?(value)
      open[value] = true
      items.each do |item|
        next write(item, words, open) if kind == "Array" || kind == "Set" || kind == "Range"
        words << "Pair::2"
        item.each { write(_1, words, open) }
      end
      open.delete(value)
      words
    end

    def parts(value)
      refuse("an instance of #{class_of(value)}") unless Object === value
      case value
      when nil then ["nil"]
      when true, false then ["Boolean", value]
      when Integer then ["Integer", value]
      when Float then ["Float", value]
      when String then ["String", unicode(value)]
      when Symbol then ["Symbol", unicode(value.name)]
      when Array then ["Array", "", value]
      when Hash then ["Hash", "", value.to_a]
      when Range then ["Range", value.exclude_end? ? "..." : "..", [value.begin, value.end]]
      when Struct then record("Struct", Struct, value)
      when Time then ["Time", (value.to_r * 1000).to_f]
      else rare_parts(value)
      end
    end

    def rare_parts(value)
      if is?(value, :Set) then ["Set", "", value.to_a]
      elsif is?(value, :BigDecimal) then ["BigDecimal", value.to_s(value.exponent.abs > 100 ? "E" : "F")]
      elsif is?(value, :DateTime) then parts(value.to_time)
      elsif is?(value, :Date) then ["Date", value.jd - EPOCH]
      elsif is?(value, :Data) && Data.respond_to?(:define) then record("Data", Data, value)
      else refuse("an instance of #{class_of(value)}")
      end
    end

    # A member or a method of the class may hide to_h.
    def record(kind, base, value) = [kind, class_of(value).name, base.instance_method(:to_h).bind_call(value).to_a]

    def unicode(text)
      converted = text.encode("UTF-8") rescue nil
      converted&.valid_encoding? ? converted : refuse("a String that is not valid text in #{text.encoding}")
    end

    def refuse(what) = raise(Refusal, "#{what} cannot leave Ruby: convert it in the callable, to Arrays, Hashes, Strings or numbers")
  end
end`;
