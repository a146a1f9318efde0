import { toRegExp } from "oniguruma-to-es";
import { truthy } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { splat } from "./arguments";
import { yieldTo } from "./blocks";
import { refuse } from "./host";
import { provide, sendAbove } from "./methods";
import { core, infoOf, isA, singletonOf, type Block } from "./modules";
import { toS } from "./output";
export type Pattern = RegExp & { ruby: { source: string; flags: string }; inspect(): string };

/** In Ruby these are ASCII only, unlike Oniguruma's and unlike `\b`. */
const ASCII: Record<string, string | undefined> = { d: "0-9", s: "\\t-\\r\\x20", w: "0-9A-Z_a-z" };

const OPTIONS = { m: 4, i: 1, x: 2 };

const known = new Map<string, Pattern>();

function compile(source: string, flags: string) {
  const pattern = source.replace(/\\(.)/gs, (escape, letter) => {
    const members = ASCII[letter.toLowerCase()];
    return members ? `[${letter < "a" ? "^" : ""}${members}]` : escape;
  });
  try {
    // A subclass would be lost wherever the library copies the pattern.
    return toRegExp(pattern, { flags, target: "ES2024", avoidSubclass: true });
  } catch (error) {
    return refuse(`the Regexp /${source}/ (${(error as Error).message})`);
  }
}

/** A Regexp, from a source in Ruby's dialect. */
export function regexp(source: string, flags = "") {
  const key = `${flags}/${source}`;
  if (!known.has(key)) {
    const inspect = () => `/${withSlashes(source)}/${flags}`;
    known.set(key, Object.assign(compile(source, flags), { ruby: { source, flags }, inspect }));
  }
  return known.get(key) as Pattern;
}

const withSlashes = (source: string) =>
  source.replace(/\\.|\//gs, (part) => (part === "/" ? "\\/" : part));

const escape = (text: unknown) => send(RegExp, "escape", [text]);

const provideForPatterns: typeof provide<Pattern> = provide;

provideForPatterns(core.Regexp, {
  source() {
    return this.ruby.source;
  },
  inspect() {
    return this.inspect();
  },
  to_s() {
    const { source, flags } = this.ruby;
    const off = [..."mix"].filter((flag) => !flags.includes(flag)).join("");
    return `(?${flags}${off && `-${off}`}:${withSlashes(source)})`;
  },
});

infoOf(core.Regexp)
  .constants.set("MULTILINE", OPTIONS.m)
  .set("IGNORECASE", OPTIONS.i)
  .set("EXTENDED", OPTIONS.x);

provide(singletonOf(core.Regexp), {
  compile: (_, ...args) => send(core.Regexp, "new", args),
  new(_, source, options: unknown = 0) {
    if (isA(source, core.Regexp)) return source;
    const bits = typeof options === "number" ? options : Number(truthy(options));
    const chosen = Object.entries(OPTIONS).filter(([flag, bit]) =>
      typeof options === "string" ? options.includes(flag) : bits & bit,
    );
    return regexp(toS(source), chosen.map(([flag]) => flag).join(""));
  },
  escape: (_, text) => escape(text),
  quote: (_, text) => escape(text),
  union(_, ...args) {
    const parts = args.length === 1 ? splat(args[0]) : args;
    if (parts.length === 1 && parts[0] instanceof RegExp) return parts[0];
    return regexp(
      parts.length === 0
        ? "(?!)"
        : parts.map((part) => (part instanceof RegExp ? toS(part) : escape(part))).join("|"),
    );
  },
});

/** `$1`, `$&` and the like. */
export function backReference(found: unknown, group: unknown) {
  if (found === null) return null;
  if (group === "$`" || group === "$'")
    return send(found, group === "$`" ? "pre_match" : "post_match");
  return group === "$+" ? refuse("$+") : send(found, "[]", [group === "$&" ? 0 : group]);
}

for (const name of ["match", "match?"]) {
  const matching = function (
    this: string,
    block: Block | null,
    pattern: unknown,
    ...position: unknown[]
  ) {
    return sendAbove(
      core.String,
      this,
      name,
      [typeof pattern === "string" ? regexp(pattern) : pattern, ...position],
      block,
    );
  };
  provide(core.String, { [name]: matching });
}

/** `send`, in a method that reads `$~`. The runtime keeps one last match, and Ruby one for each method. */
export function sendMatching(
  keep: (found: unknown) => void,
  receiver: unknown,
  name: string,
  args: unknown[] = [],
  block: Block | null = null,
) {
  const takesText = typeof receiver === "string" && /^(?:g?sub|scan|match)$/.test(name);
  if (!takesText && !(receiver instanceof RegExp || args[0] instanceof RegExp))
    return send(receiver, name, args, block);
  const update = () => keep(send(RegExp, "last_match"));
  const result = send(
    receiver,
    name,
    args,
    block && ((item) => (update(), yieldTo(block, [item]))),
  );
  if (!block) update();
  return result;
}
