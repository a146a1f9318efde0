import * as library from "ruby-enumerable";
import type { Watch } from "ruby-enumerable/trace";
import { transform } from "sucrase";
import { record } from "../../../lib/addons/trace/trace";
import type { Language } from "./evaluate";
import type { Journal } from "./journal";
import { nearest } from "./spelling";

/** The name under which the user's code appears in a stack trace. */
const FILE = "your-code.js";

const SOURCES = [
  "range",
  "times",
  "upto",
  "downto",
  "step",
  "chars",
  "eachChar",
  "toEnum",
] as const;

/** The library's ways to start a chain, each made to watch it, so that a lesson is ordinary code. */
function watchedSources(watch: Watch): object {
  const follow = (made: object) => (made instanceof library.Enumerable ? watch(made) : made);
  const watching = <F extends (...args: never[]) => unknown>(make: F) =>
    new Proxy(make, { apply: (...call) => follow(Reflect.apply(...call)) });
  const Enumerator = new Proxy(library.Enumerator, {
    construct: (...call) => follow(Reflect.construct(...call)),
    get: (target, name) =>
      name === "produce" || name === "product" ? watching(target[name]) : Reflect.get(target, name),
  });
  const sources = SOURCES.map((name) => [name, watching(library[name])]);
  return { ...Object.fromEntries(sources), rb: watch, Enumerator };
}

/** Runs the code with the library in scope, and answers the value of its last statement. */
function run(code: string, write: (text: string) => void, watch?: Watch): unknown {
  const print = (line: string) => write(`${line}\n`);
  const p = (...values: unknown[]) => {
    for (const value of values) print(library.inspect(value));
    return values.length > 1 ? library.rb(values) : values[0];
  };
  const log = (...values: unknown[]) =>
    print(values.map((it) => (typeof it === "string" ? it : library.inspect(it))).join(" "));
  const exported = { ...library, ...(watch && watchedSources(watch)), p };
  const require = (name: string) => {
    if (name === "ruby-enumerable") return exported;
    throw new Error(`only "ruby-enumerable" can be imported here, not "${name}"`);
  };
  const scope = { ...exported, console: { ...console, log }, require, exports: {} };
  const script = transform(code, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  })
    // Left there, the directive would be the value of code that has no other.
    .code.replace(/^"use strict";/, "");
  const enter = new Function(...Object.keys(scope), `"use strict"; return eval(this);`);
  return enter.apply(`${script}\n//# sourceURL=${FILE}`, Object.values(scope));
}

function execute(code: string, journal: Journal, isWatched: boolean): unknown {
  if (!isWatched) return run(code, journal.write);
  const outcome = record((watch) => run(code, journal.write, watch), journal);
  if (outcome.status === "raised") throw outcome.error;
  return outcome.status === "returned" ? outcome.result : null;
}

/** JavaScript's error does not say what the receiver was, so any collection's method may be meant. */
function suggestionsFor(message: string): string[] {
  const [, typed] = /\.(\w+) is not a function/.exec(message) ?? [];
  const { RubyArray, RubyHash, RubySet, Range, Enumerator } = library;
  const names = [RubyArray, RubyHash, RubySet, Range, Enumerator, Enumerator.Lazy].flatMap(
    ({ prototype }) => Object.getOwnPropertyNames(prototype),
  );
  return typed === undefined || names.includes(typed) ? [] : nearest(typed, names);
}

function explain(error: unknown): ReturnType<Language["explain"]> {
  const { name, message, stack, loc } = Object(error) as Partial<Error> & {
    loc?: { line: number };
  };
  if (typeof message !== "string") return { text: `Thrown: ${library.inspect(error)}` };
  const line = loc?.line ?? Number(stack?.split(`${FILE}:`)[1]?.split(":")[0]);
  const reason = loc ? message.replace(/ \(\d+:\d+\)$/, "") : message;
  return {
    text: `${name}: ${reason}`,
    line: line || undefined,
    suggestions: suggestionsFor(message),
  };
}

export const TYPESCRIPT: Language = { execute, explain };
