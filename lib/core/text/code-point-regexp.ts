import { remembering } from "./remembering";

// Without the `u` flag, a RegExp takes an emoji for two characters. With it, the engine refuses
// spellings that it otherwise allows, such as `\-`, `\055`, a lone `{` and `[\w-.]`. So those are
// spelled anew. `\p{L}` and `\u{e9}` get the meaning that they have in Ruby and with the flag.

const ESCAPE = "\\\\(?:[pPu]\\{.*?\\}|u[\\da-fA-F]{4}|x[\\da-fA-F]{2}|c.|[0-3]?[0-7]{1,2}|.)";

/** A class, what may stay as it is, an escape with the group that it may stand for, or a bracket. */
const TOKEN = `\\[(\\^?)((?:\\\\.|[^\\]\\\\])*)\\]|(\\\\B|\\{\\d+,?\\d*\\})|(?=\\\\([1-9]\\d*)|)${ESCAPE}|[{}\\]]`;
const CLASS_MEMBER = `(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`;

/** A pattern that names half of a character is written for UTF-16 units. */
const HALF = /\\ud[89ab]..(?!\\ud[c-f])|(?<!\\ud[89ab]..)\\ud[c-f]/i;

function strictAtom(atom: string): string {
  if (/^\\(?:[bcdDfnrsStvwW]|[pPux].)/.test(atom)) return atom;
  const text = atom.replace("\\", "");
  const point = /^\\[0-7]/.test(atom) ? parseInt(text, 8) : text.codePointAt(0)!;
  return `\\u{${point.toString(16)}}`;
}

/** Beside a set of characters such as `\d`, a hyphen makes no range. */
function strictMember(_: string, first: string, last?: string): string {
  const hyphen = [first, last].some((end) => /^\\(?:[dsw]|p\{)/i.test(end!)) ? "\\-" : "-";
  return strictAtom(first) + (last ? hyphen + strictAtom(last) : "");
}

function strictSource(source: string): string {
  const { length, groups } = new RegExp(`|${source}`).exec("")!;
  return source.replace(
    new RegExp(TOKEN, "gsu"),
    (token, negation: string, members?: string, kept?: string, group?: string) => {
      if (members) {
        return `[${negation}${members.replace(new RegExp(CLASS_MEMBER, "gsu"), strictMember)}]`;
      }
      const stays = kept || token[0] === "[" || +group! < length || (groups && token === "\\k");
      return stays ? token : strictAtom(token);
    },
  );
}

function byCodePoint(pattern: RegExp, flags: string): RegExp {
  // A subclass may have an `exec` of its own, as those that emulate Ruby's syntax do.
  const Class = pattern.constructor as RegExpConstructor;
  try {
    if (!/[uv]/.test(flags) && !HALF.test(pattern.source)) {
      return new Class(strictSource(pattern.source), `${flags}u`);
    }
  } catch {
    // What is left, such as a repeated look-ahead, has no strict spelling here and goes by unit.
  }
  return new Class(pattern, flags);
}

type Mode = "" | "g" | "y";
type Copies = Partial<Record<string, Partial<Record<Mode, RegExp>>>>;

// A literal in a loop is a new object on each turn, so a plain RegExp is known by its text.
const plainCopies = /* @__PURE__ */ remembering((): Copies => ({}));
const otherCopies = new WeakMap<RegExp, Copies>();

/**
 * A copy of a RegExp that goes by code point, and has `mode` in place of its own `g` and `y`. The
 * caller's is never run, so its `lastIndex` is neither read nor changed.
 */
export function copyOf(pattern: RegExp, mode: Mode): RegExp {
  const { flags } = pattern;
  let copies =
    pattern.constructor === RegExp ? plainCopies(pattern.source) : otherCopies.get(pattern);
  if (!copies) otherCopies.set(pattern, (copies = {}));
  return ((copies[flags] ??= {})[mode] ??= byCodePoint(pattern, flags.replace(/[gy]/g, "") + mode));
}
