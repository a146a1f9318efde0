require "active_support"
require "active_support/core_ext"

DEFAULTS = {
  "database" => { "host" => "localhost", "pool" => 5, "replicas" => ["a"] },
  "mail" => { "from" => "shop@example.com", "retries" => 0 },
  "debug" => false
}
OVERRIDES = { "database" => { "pool" => 20, "replicas" => %w[b c] }, "mail" => { "from" => " " } }

def flat(hash, prefix = [])
  hash.flat_map do |key, value|
    value.is_a?(Hash) ? flat(value, [*prefix, key]) : [[[*prefix, key].join("."), value]]
  end
end

def configure(defaults, overrides)
  settings = defaults.deep_merge(overrides) { |_, old, new| old.is_a?(Array) ? old | Array.wrap(new) : new }
  { settings:, variables: flat(settings).to_h.transform_keys { |key| key.tr("a-z.", "A-Z_") } }
end

configure(DEFAULTS, OVERRIDES) => { settings:, variables: }
variables.each { |name, value| puts "#{name}=#{Array.wrap(value).join(",")}" }

puts "blank: #{(variables.keys - variables.compact_blank.keys).to_sentence}"
p settings.deep_symbolize_keys.dig(:database, :replicas, -1)

begin
  settings.assert_valid_keys("database", "mail")
rescue ArgumentError => error
  puts error.message
end
