// Without the `u` flag, a RegExp takes an emoji for two characters. With it, the engine refuses
// some spellings that it otherwise allows, such as `\-`, a lone `{` and `[\w-.]`.

const TOKEN = /\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\.|\{\d+(?:,\d*)?\}|[{}\]]/gsu;
const CLASS_TOKEN = /\\[dsw]-(?!\]$)|(?<!^\[\^?)-\\[dsw]|\\./gisu;
const NEEDED_ESCAPE = /^\\[\dbBcdDfknpPrsStuvwWx^$\\.*+?()[\]{}|/]/;

function strictEscape(escape: string): string {
  return NEEDED_ESCAPE.test(escape) ? escape : `\\u{${escape.codePointAt(1)!.toString(16)}}`;
}

function strictToken(token: string): string {
  if (token.length === 1) return `\\${token}`;
  if (token[0] === "\\") return strictEscape(token);
  if (token[0] === "{") return token;
  return token.replace(CLASS_TOKEN, (part) =>
    /^-|^\\[dsw]-/i.test(part) ? part.replace("-", "\\-") : strictEscape(part),
  );
}

function byCodePoint(pattern: RegExp, mode: "g" | "y"): RegExp {
  const flags = pattern.flags.replace(/[gy]/g, "") + mode;
  // A subclass may have an `exec` of its own, as those that emulate Ruby's syntax do.
  const Class = pattern.constructor as RegExpConstructor;
  if (/[uv]/.test(flags)) return new Class(pattern, flags);
  try {
    return new Class(pattern.source.replace(TOKEN, strictToken), `${flags}u`);
  } catch {
    // What is left, such as an octal escape, has no strict spelling here. Its matches are checked.
    return new Class(pattern, flags);
  }
}

const MAX_COPIES = 256;

// A literal in a loop is a new object on each turn, so a plain RegExp is known by its text.
const plainCopies = new Map<string, RegExp>();
const otherCopies = { g: new WeakMap<RegExp, RegExp>(), y: new WeakMap<RegExp, RegExp>() };

/**
 * A copy of a RegExp that goes by code point, and has `mode` in place of its own `g` and `y`. The
 * caller's is never run, so its `lastIndex` is neither read nor changed.
 */
export function copyOf(pattern: RegExp, mode: "g" | "y"): RegExp {
  if (pattern.constructor !== RegExp) {
    const copies = otherCopies[mode];
    if (!copies.has(pattern)) copies.set(pattern, byCodePoint(pattern, mode));
    return copies.get(pattern)!;
  }
  const key = `${mode}${pattern.flags}/${pattern.source}`;
  let copy = plainCopies.get(key);
  if (!copy) {
    if (plainCopies.size === MAX_COPIES) plainCopies.clear();
    plainCopies.set(key, (copy = byCodePoint(pattern, mode)));
  }
  return copy;
}
