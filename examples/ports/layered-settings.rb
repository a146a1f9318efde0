def layer(base, overrides)
  base.merge(overrides) do |_, old, new|
    if old.is_a?(Hash) && new.is_a?(Hash) then layer(old, new)
    elsif old.is_a?(Array) then old | Array(new)
    else new
    end
  end.compact
end

def resolve(layers) = layers.inject({}) { |all, one| layer(all, one) }

settings = resolve([
  { "db" => { "host" => "localhost", "pool" => 5, "flags" => ["ssl"] }, "debug" => true },
  { "db" => { "pool" => 0, "flags" => "trace" }, "debug" => false, "mail" => { "port" => 25 } },
  { "db" => { "host" => nil, "flags" => %w[ssl gzip] } }
])

mail = settings.fetch("mail")
mail["from"] ||= "shop@example.com" if mail.is_a?(Hash)

p settings
p settings.dig("db", "flags", -1)
