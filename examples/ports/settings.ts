import { ArgumentError, p, rb, RubyArray, RubyHash, sym } from "ruby-enumerable";
import "ruby-enumerable/active-support";
import { tr } from "ruby-enumerable/scalars";

const DEFAULTS = rb({
  database: { host: "localhost", pool: 5, replicas: ["a"] },
  mail: { from: "shop@example.com", retries: 0 },
  debug: false,
});
const OVERRIDES = { database: { pool: 20, replicas: ["b", "c"] }, mail: { from: " " } };

function flat(
  hash: RubyHash<unknown, unknown>,
  prefix: unknown[] = [],
): RubyArray<[string, unknown]> {
  return hash.flatMap((key, value): RubyArray<[string, unknown]> => {
    const inner = RubyHash.tryConvert(value);
    return inner ? flat(inner, [...prefix, key]) : rb([[rb([...prefix, key]).join("."), value]]);
  });
}

export function configure(defaults: typeof DEFAULTS, overrides: Record<string, unknown>) {
  const settings = defaults.deepMerge(overrides, (_, old, fresh) =>
    Array.isArray(old) ? rb(old).or(RubyArray.wrap(fresh)) : fresh,
  );
  const variables = flat(settings)
    .toH()
    .transformKeys((key) => tr(key, "a-z.", "A-Z_"));
  return { settings, variables };
}

const { settings, variables } = configure(DEFAULTS, OVERRIDES);
variables.each((name, value) => console.log(`${name}=${RubyArray.wrap(value).join(",")}`));

console.log(`blank: ${variables.keys().minus(variables.compactBlank().keys()).toSentence()}`);
p(settings.deepSymbolizeKeys().dig(sym("database"), sym("replicas"), -1));

try {
  settings.assertValidKeys("database", "mail");
} catch (error) {
  if (!(error instanceof ArgumentError)) throw error;
  console.log(error.message);
}
