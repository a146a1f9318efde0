import { truthy } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { splat } from "../arguments";
import { provide, sendAbove } from "../methods";
import { core, infoOf, isA, singletonOf, type Block } from "../modules";
import { toS } from "../output";
import { compile } from "./compile";
type Pattern = RegExp & { ruby: { source: string; flags: string }; inspect(): string };

const OPTIONS = { m: 4, i: 1, x: 2 };

const known = new Map<string, Pattern>();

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
  last_match: (_, ...group) => send(RegExp, "last_match", group),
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
