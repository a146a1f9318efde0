# What ruby-vm.mjs is for the WebAssembly Ruby, for a native one. Node's channel carries a line of JSON for each message.
require "json"
Encoding.default_external = Encoding::UTF_8
require_relative "prelude"

def answer(source)
  { text: TOPLEVEL_BINDING.dup.eval(source).to_s }
rescue Exception => error
  { failure: error.inspect.scrub }
end

IO.open(Integer(ENV.fetch("NODE_CHANNEL_FD")), "r+") do |channel|
  channel.sync = true
  channel.puts JSON.generate(text: "ready")
  channel.each_line { channel.puts JSON.generate(answer(JSON.parse(it))) }
end
