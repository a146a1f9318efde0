import * as library from "ruby-enumerable";
import { respondTo, send } from "ruby-enumerable/runtime";
import { takeKeywords } from "./arguments.mjs";
import { program, refuse } from "./host.mjs";
import { provide } from "./methods.mjs";
import {
  builtIn,
  classOf,
  core,
  infoOf,
  isA,
  isModule,
  RubyObject,
  singletonOf,
} from "./modules.mjs";

/** @import { Module } from "./modules.mjs" */

const { FiberError, RubyTypeError, RuntimeError, StandardError, StopIteration, sym, truthy } =
  library;

/** @param {string} name @param {Module} superclass */
function builtInError(name, superclass) {
  const known = Reflect.get(library, /^(?:Type|Range)Error$/.test(name) ? `Ruby${name}` : name);
  const Parent = /** @type {ErrorConstructor} */ (superclass === RubyObject ? Error : superclass);
  const is = known ?? Object.defineProperty(class extends Parent {}, "name", { value: name });
  if (!known) Object.assign(is.prototype, { name, message: name });
  builtIn(name, superclass, { is, owner: superclass === RubyObject ? Error : is });
}

builtInError("Exception", RubyObject);
for (const [parent, names] of Object.entries({
  Exception: "ScriptError StandardError SystemExit SystemStackError",
  ScriptError: "NotImplementedError",
  StandardError: `ArgumentError FiberError IOError IndexError LocalJumpError Math::DomainError NameError
    NoMatchingPatternError RangeError RegexpError RuntimeError TypeError ZeroDivisionError`,
  ArgumentError: "UncaughtThrowError",
  IndexError: "KeyError StopIteration",
  NameError: "NoMethodError",
  NoMatchingPatternError: "NoMatchingPatternKeyError",
  RangeError: "FloatDomainError",
  RuntimeError: "FrozenError",
})) {
  for (const name of names.split(/\s+/)) builtInError(name, core[parent]);
}

/** @param {string} name one of Ruby's exception classes @param {string} message */
export const newError = (name, message) =>
  /** @type {Error} */ (send(core[name], "new", [message]));

/** What an exception knows besides its message. @type {WeakMap<object, Record<string, unknown>>} */
const details = new WeakMap();

/** @param {Error} error @param {Record<string, unknown>} more */
export function withDetails(error, more) {
  details.set(error, { ...details.get(error), ...more });
  return error;
}

/** @param {Error} error */
export const exitStatus = (error) => details.get(error)?.status;

/** The library's own limits, which it reports as errors of Ruby's. @param {Error} error */
const isLimit = (error) =>
  !details.has(error) &&
  (error instanceof FiberError ||
    /JavaScript|(?<!%) is not supported|too many elements/.test(error.message));

/** The exception that was thrown, or nothing for a `break`, a refusal or a fault of ours. @param {unknown} thrown */
export function asRubyError(thrown) {
  if (!(thrown instanceof Error) || program.refusal) return undefined;
  if (isModule(thrown.constructor))
    return isLimit(thrown)
      ? refuse(`going past a limit of the library (${thrown.message})`, thrown)
      : thrown;
  if (thrown.name === "NotImplementedError")
    refuse(thrown.message.replace(/ is not supported$/, ""), thrown);
  if (!/call stack|too much recursion/.test(thrown.message)) return undefined;
  // Ruby's stack is deeper than JavaScript's, so it might have gone on.
  return refuse("recursion this deep", thrown);
}

/** The exceptions that are being rescued, innermost last. @type {Error[]} */
const rescuing = [];

export const currentError = () => rescuing.at(-1) ?? null;

/** @param {unknown} thrown */
export function rescue(thrown) {
  const error = asRubyError(thrown);
  if (!error) throw thrown;
  if (!details.has(error)) withDetails(error, { cause: currentError() });
  rescuing.push(error);
  return error;
}

export const endRescue = () => void rescuing.pop();

/** @param {Error} error @param {unknown[]} classes */
export function handles(error, classes = [StandardError]) {
  return classes.some((module) => {
    if (!isModule(module)) throw new RubyTypeError("class or module required for rescue clause");
    return truthy(send(module, "===", [error]));
  });
}

/** The value of a `loop` that something was thrown out of. @param {unknown} thrown */
export function stopResult(thrown) {
  if (thrown instanceof StopIteration) return thrown.result ?? null;
  throw thrown;
}

/** @param {unknown} _ @param {unknown[]} args */
function raise(_, ...args) {
  const options = takeKeywords(args);
  const cause = options?.hasKey(sym("cause")) ? options.delete(sym("cause")) : undefined;
  if (options && !options.isEmpty()) args.push(options);
  if (args.length > 2) refuse("raise with a backtrace");
  const [first = currentError() ?? "", ...rest] = args;
  const [maker, given] =
    typeof first === "string" && rest.length === 0 ? [RuntimeError, [first]] : [first, rest];
  const error = respondTo(maker, "exception") && send(maker, "exception", given);
  if (!(error instanceof Error)) throw new RubyTypeError("exception class/object expected");
  // It is blamed on the line that first raises it, wherever it was made.
  if (!details.has(error)) error.stack = new Error().stack;
  const earlier = currentError() === error ? null : currentError();
  throw withDetails(error, {
    cause: cause === undefined ? (details.get(error)?.cause ?? earlier) : cause,
  });
}

/** @param {string} name */
const detail = (name) =>
  /** @this {Error} */
  function () {
    const known = { ...this, ...details.get(this) };
    return name in known ? Reflect.get(known, name) : refuse(`${this.name}#${name} of this error`);
  };

provide(core.Kernel, { raise, fail: raise }, "module_function");

for (const module of Object.values(core).filter(({ prototype }) => prototype instanceof Error)) {
  provide(singletonOf(module), {
    exception(_, ...args) {
      return send(this, "new", args);
    },
  });
}

provide(core.Exception, {
  /** @this {Error} */
  initialize(_, message = null) {
    if (message !== null)
      Object.defineProperty(this, "message", { value: send(message, "to_s"), writable: true });
  },
  inspect() {
    const [name, text] = [infoOf(classOf(this)).name, String(send(this, "to_s"))];
    return text ? `#<${name}:${text.includes("\n") ? library.inspect(text) : ` ${text}`}>` : name;
  },
  message() {
    return send(this, "to_s");
  },
  /** @this {Error} */
  cause() {
    return details.get(this)?.cause ?? null;
  },
  exception(_, ...args) {
    return args.length === 0
      ? this
      : Object.assign(/** @type {Error} */ (send(this, "dup")), { message: send(args[0], "to_s") });
  },
  /** @this {Error} @param {unknown} other */
  "=="(_, other) {
    return this === other || (isA(other, this.constructor) && refuse("comparing two exceptions"));
  },
});
provide(core.KeyError, { key: detail("key"), receiver: detail("receiver") });
provide(core.NameError, { name: detail("name"), receiver: detail("receiver") });
provide(core.FrozenError, { receiver: detail("receiver") });
provide(core.StopIteration, { result: detail("result") });
provide(core.SystemExit, { status: detail("status") });
