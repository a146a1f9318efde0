// From Ruby's dialect to a RegExp. JavaScript's engine runs it wherever that gives Ruby's answers.
import { toRegExp } from "oniguruma-to-es";
import { refuse } from "../host";
import { allIn, childrenOf, partsOf, widthsOf, type Leaf, type Part } from "./parts";
import { Search, type Plan, type Span } from "./search";

/** In Ruby these are ASCII only, unlike Oniguruma's and unlike `\b`. */
const ASCII: Partial<Record<string, string>> = { d: "0-9", s: "\\t-\\r\\x20", w: "0-9A-Z_a-z" };

function withAsciiClasses(source: string): string {
  return source.replace(/\\(.)/gs, (escape, letter: string) => {
    const members = ASCII[letter.toLowerCase()];
    return members ? `[${letter < "a" ? "^" : ""}${members}]` : escape;
  });
}

const native = (source: string, flags: string) =>
  toRegExp(source, { flags, target: "ES2024", avoidSubclass: true });

const hasCapture = (part: Part) => allIn(part).some(({ kind }) => kind === "capture");

/** Whether a part can match without one of its groups. */
function skipsCapture(part: Part): boolean {
  const isOptional =
    (part.kind === "choice" && part.parts.length > 1) || (part.kind === "repeat" && part.min === 0);
  return isOptional ? hasCapture(part) : childrenOf(part).some(skipsCapture);
}

/** Whether JavaScript has the construct, and by the same rules. */
function isShared(part: Part): boolean {
  if (part.kind === "leaf") return !part.varies;
  if (part.kind === "look") return !part.isBehind || !hasCapture(part);
  // JavaScript forgets the groups at each turn, and undoes a turn that takes no text.
  if (part.kind === "repeat")
    return !widthsOf(part.part).includes(0) && (part.max <= 1 || !skipsCapture(part.part));
  return part.kind === "sequence" || part.kind === "choice" || part.kind === "capture";
}

/** Whether Ruby stops such a repeat at an empty turn depends on the size of its compiled code. */
function isUncertain(part: Part): boolean {
  if (part.kind !== "repeat" || !widthsOf(part.part).includes(0)) return false;
  const isCounted = part.min > 1 || (part.max > 1 && part.max < Infinity);
  const isAnchor = (inner: Part) =>
    inner.kind === "look" || (inner.kind === "leaf" && inner.width === 0);
  return isCounted && allIn(part).some(isAnchor);
}

function execResult(input: string, spans: readonly (Span | undefined)[], { captures }: Plan) {
  const indices = [spans[0], ...captures.map(({ number }) => spans[number])];
  const texts = indices.map((span) => span && input.slice(...span));
  const match = Object.assign(texts, { input, index: spans[0]![0], indices });
  const names = captures.flatMap(({ name }) => name ?? []);
  if (names.length === 0) return match;
  // A name stands for the last of its groups that matched.
  const byName = <T>(values: (T | undefined)[]) =>
    Object.fromEntries(
      names.map((name) => [
        name,
        values.findLast((value, at) => value !== undefined && names[at - 1] === name),
      ]),
    );
  Object.assign(indices, { groups: byName(indices) });
  return Object.assign(match, { names, groups: byName(texts) });
}

/** The library copies a pattern through its constructor, so each has a class of its own. */
function searching(plan: Plan, source: string, flags: string): RegExp {
  const hasOrigin = allIn(plan.root).some(({ kind }) => kind === "\\G");
  const Searching = class extends RegExp {
    override exec(text: string): RegExpExecArray | null {
      const origin = this.global || this.sticky ? this.lastIndex : 0;
      if (hasOrigin && this.sticky && origin > 0) refuse("\\G in a search from the end");
      const search = new Search(plan, text, origin);
      for (let at = origin; at <= text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) {
        const spans = search.matchAt(at);
        if (spans) {
          this.lastIndex = spans[0]![1];
          return execResult(text, spans, plan) as unknown as RegExpExecArray;
        }
        if (this.sticky) break;
      }
      this.lastIndex = 0;
      return null;
    }
  };
  // JavaScript's source is never run. It only tells one pattern from another.
  const distinct = `${flags}/${source}`.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new Searching(distinct, flags.includes("i") ? "iu" : "u");
}

function stickyOf({ source, flags }: Leaf): RegExp {
  const pattern = native(source, flags);
  return new RegExp(pattern, `${pattern.flags}y`);
}

export function compile(given: string, flags: string): RegExp {
  const source = withAsciiClasses(given);
  try {
    const root = partsOf(source, flags);
    const parts = allIn(root);
    if (parts.some(isUncertain)) throw new Error("it counts turns of what may be only an anchor");
    const captures = parts.filter((part) => part.kind === "capture");
    const names = captures.flatMap(({ name }) => name ?? []);
    const changesOptions = /\(\?[-imx]+\)/.test(source);
    if (parts.every(isShared) && new Set(names).size === names.length && !changesOptions)
      return native(source, flags);
    const leaves = parts.filter((part) => part.kind === "leaf");
    const plan = { root, captures, leaves: new Map(leaves.map((leaf) => [leaf, stickyOf(leaf)])) };
    return searching(plan, source, flags);
  } catch (error) {
    return refuse(`the Regexp /${given}/ (${(error as Error).message})`);
  }
}
