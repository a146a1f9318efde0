import { baseName } from "./values/exceptions";
import { identify, inRubySpelling, sortOf } from "./values/identity";
import { brief, inRuby } from "./values/source-text";
import { hasMembers, isNumber, type Term } from "./values/terms";

/** Where two outcomes first part, and how. */
export interface Difference {
  path: string;
  reason: string;
}

const show = (term?: Term) => (term ? brief(inRuby(term), 200) : "nothing");

function unlike(path: string, ruby?: Term, port?: Term): Difference {
  return { path, reason: `Ruby has ${show(ruby)}, and the port has ${show(port)}` };
}

/** Pairs the entries of two Hashes or Sets by their keys, in Ruby's order and then the port's. */
function paired(ruby: Term, port: Term, keyOf: (item: Term) => string): [Term?, Term?][] {
  const unpaired = new Map<string, Term[]>();
  for (const item of port.items) {
    const key = keyOf(item);
    unpaired.set(key, [...(unpaired.get(key) ?? []), item]);
  }
  const pairs = ruby.items.map((item): [Term, Term?] => {
    // Keys such as :a and "a" count as one, so the values have to say which is whose.
    const alike = unpaired.get(keyOf(item)) ?? [];
    const isTwin = (other: Term) => identify(other, false) === identify(item, false);
    return [item, alike.splice(alike.length > 1 ? Math.max(alike.findIndex(isTwin), 0) : 0, 1)[0]];
  });
  return [...pairs, ...[...unpaired.values()].flat().map((it): [Term?, Term?] => [undefined, it])];
}

function inEntries(ruby: Term, port: Term, path: string, exact: boolean): Difference | undefined {
  const areMembers = hasMembers(ruby) || hasMembers(port);
  const keyOf = (pair: Term) =>
    identify((areMembers ? inRubySpelling(pair) : pair).items[0], exact);
  const pairs = paired(ruby, port, keyOf);
  for (const [theirs, ours] of pairs) {
    const key = (theirs ?? ours)!.items[0];
    const step = hasMembers(ruby) ? `.${key.text}` : `[${inRuby(key)}]`;
    const found = differenceOf(theirs?.items[1], ours?.items[1], path + step, exact);
    if (found) return found;
  }
  if (!exact || areMembers || pairs.every(([, ours], i) => ours === port.items[i])) return;
  const keys = ({ items }: Term) => brief(items.map((it) => inRuby(it.items[0])).join(", "), 200);
  return {
    path,
    reason: `Ruby's keys are in the order ${keys(ruby)}, and the port's ${keys(port)}`,
  };
}

function inMembers(ruby: Term, port: Term, path: string, exact: boolean): Difference | undefined {
  const pairs = paired(ruby, port, (member) => identify(member, exact));
  const [theirs, ours] = pairs.find(([theirs, ours]) => !theirs || !ours) ?? [];
  if (!theirs && !ours) return undefined;
  return { path, reason: `only ${theirs ? "Ruby" : "the port"} has ${show(theirs ?? ours)}` };
}

function areSame(ruby: Term, port: Term, exact: boolean): boolean {
  // A JavaScript Date holds whole milliseconds.
  if (ruby.kind === "Time") return Math.abs(Number(ruby.text) - Number(port.text)) < 1;
  return isNumber(ruby) ? identify(ruby, exact) === identify(port, exact) : ruby.text === port.text;
}

/** The first difference between what Ruby has and what the port has, if there is any. */
export function differenceOf(
  ruby: Term | undefined,
  port: Term | undefined,
  path: string,
  exact: boolean,
): Difference | undefined {
  if (!ruby || !port || sortOf(ruby, exact) !== sortOf(port, exact))
    return unlike(path, ruby, port);
  if (
    exact &&
    hasMembers(ruby) &&
    ruby.text &&
    port.text &&
    baseName(ruby.text) !== baseName(port.text)
  )
    return unlike(path, ruby, port);
  if (ruby.kind === "Hash" || hasMembers(ruby)) return inEntries(ruby, port, path, exact);
  if (ruby.kind === "Set") return inMembers(ruby, port, path, exact);
  if (!areSame(ruby, port, exact)) return unlike(path, ruby, port);
  for (let i = 0; i < Math.max(ruby.items.length, port.items.length); i++) {
    const step = ruby.kind === "Range" ? [".begin", ".end"][i] : `[${i}]`;
    const found = differenceOf(ruby.items[i], port.items[i], path + step, exact);
    if (found) return found;
  }
  return undefined;
}
