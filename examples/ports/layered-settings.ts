import { asArray, fromJS, isArray, isHash, p, rb, RubyHash } from "ruby-enumerable";

function layer(base: RubyHash, overrides: RubyHash): RubyHash {
  return base
    .merge(overrides, (_, old, fresh) => {
      if (isHash(old) && isHash(fresh)) return layer(rb(old), rb(fresh));
      return isArray(old) ? rb(old).or(asArray(fresh)) : fresh;
    })
    .compact();
}

export function resolve(layers: Record<string, unknown>[]) {
  return fromJS(layers).inject(RubyHash.new(), (all, one) => layer(all, one));
}

const settings = resolve([
  { db: { host: "localhost", pool: 5, flags: ["ssl"] }, debug: true },
  { db: { pool: 0, flags: "trace" }, debug: false, mail: { port: 25 } },
  { db: { host: null, flags: ["ssl", "gzip"] } },
]);

// `fromJS` made this a Hash of ours, so the write stays.
const mail = settings.fetch("mail");
if (isHash(mail)) rb(mail).orSet("from", () => "shop@example.com");

p(settings);
p(settings.dig("db", "flags", -1));
