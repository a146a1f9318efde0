$VERBOSE = nil

# JavaScript cannot tell 1.0 from 1.
class Float
  alias exact_inspect inspect
  def inspect = !$exact_floats && finite? && self == floor ? to_i.to_s : exact_inspect
end

# One run of a spec's Ruby. Its methods and classes belong to this object, and are gone with it.
class Example
  def self.run(hex) = new.transcript([hex].pack("H*").force_encoding("UTF-8"))

  def log(*values)
    @lines << "log #{values.map(&:inspect).join(", ")}"
    values.first
  end

  def transcript(source)
    @lines = []
    $exact_floats = false
    begin
      @lines << "=> #{instance_eval(source).inspect}"
    rescue StandardError, SystemStackError => error
      @lines << "#{error.class}: #{error.message}"
    end
    @lines.join("\n").gsub(/#<Class:0x\h+>::/, "")
  end
end
