import { ArgumentError } from "../../core/errors/errors";
import { isObject, methodOf } from "../../core/objects/kinds";
import { inspect } from "../../core/protocols/inspect";

/** What `openRuby` sets for all calls, and `verify` may set for its own. */
export interface CallOptions {
  /** Gives a record Symbol keys. A last one is then keywords, if the callable takes them. */
  symbolKeys?: boolean;
  /** How long one call may take, in milliseconds. 5,000 unless given. */
  timeout?: number;
}

/** The options of `verify`, for a port with the parameters `A`. */
export interface VerifyOptions<A extends unknown[] = unknown[]> extends CallOptions {
  /** Lists of arguments. They are tried first, and show what to generate. */
  examples?: readonly Readonly<NoInfer<A>>[];
  /** A fast-check arbitrary of lists of arguments, to use in place of the inputs made of examples. */
  arbitrary?: { generate(...args: never[]): { readonly value: Readonly<NoInfer<A>> } };
  /** Keeps inputs within a domain. */
  only?: NoInfer<(...args: A) => boolean>;
  /** How many inputs to generate. 200 unless given. */
  runs?: number;
  /** Generates the inputs of an earlier run again. */
  seed?: number;
  /** Tells a Symbol from a string, 2.0 from 2, a Struct from a record, and Hashes by their order. */
  exact?: boolean;
}

/** What each option has to be, in words and as a test. */
type Rules = Record<string, [string, (value: unknown) => boolean]>;

const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
const isString = (value: unknown) => typeof value === "string";
const isFunction = (value: unknown) => typeof value === "function";
const BOOLEAN: Rules[string] = ["true or false", (it) => typeof it === "boolean"];

const CALL_OPTIONS: Rules = {
  symbolKeys: BOOLEAN,
  timeout: ["a positive number of milliseconds", (it) => typeof it === "number" && it > 0],
};

export const OPEN_OPTIONS: Rules = {
  command: [
    'an array of words, or "wasm"',
    (it) => it === "wasm" || (isListOf(it, isString) && it.length > 0),
  ],
  require: ["an array of files or libraries", (it) => isListOf(it, isString)],
  source: ["a string", isString],
  decimal: ["a class", isFunction],
  date: ["Temporal.PlainDate", (it) => isFunction((it as { from?: unknown } | null)?.from)],
  ...CALL_OPTIONS,
};

export const VERIFY_OPTIONS: Rules = {
  examples: ["an array of argument lists, as in [[1, 2]]", (it) => isListOf(it, Array.isArray)],
  arbitrary: ["a fast-check arbitrary", (it) => methodOf(it, "generate") !== undefined],
  only: ["a function", isFunction],
  runs: ["a count", (it) => Number.isSafeInteger(it) && (it as number) >= 0],
  seed: ["an integer", Number.isSafeInteger],
  exact: BOOLEAN,
  ...CALL_OPTIONS,
};

/** A misspelt option would quietly check less than was meant. */
export function checkOptions(options: unknown, rules: Rules): void {
  if (!isObject(options)) throw new ArgumentError(`the options are missing: ${inspect(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new ArgumentError(`unknown option ${name}: use ${Object.keys(rules).join(", ")}`);
    const [wanted, test] = rules[name];
    if (value !== undefined && !test(value))
      throw new ArgumentError(`${name} has to be ${wanted}, not ${inspect(value)}`);
  }
}
