import * as library from "ruby-enumerable";
import { respondTo, send, takeKeywords } from "ruby-enumerable/runtime";
import { isOverflow } from "../refusal";
import { program, refuse } from "./host";
import { provide } from "./methods";
import {
  builtIn,
  classOf,
  core,
  infoOf,
  isA,
  isModule,
  RubyObject,
  singletonOf,
  type Module,
} from "./modules";

const { FiberError, RubyTypeError, RuntimeError, StandardError, StopIteration, sym, truthy } =
  library;

function builtInError(name: string, superclass: Module) {
  const known = Reflect.get(library, /^(?:Type|Range)Error$/.test(name) ? `Ruby${name}` : name);
  const Parent = superclass === RubyObject ? Error : (superclass as ErrorConstructor);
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

/** An instance of one of Ruby's own exception classes. */
export const newError = (name: string, message: string) =>
  send(core[name], "new", [message]) as Error;

/** What an exception knows besides its message. */
const details = new WeakMap<object, Record<string, unknown>>();

export function withDetails(error: Error, more: Record<string, unknown>) {
  details.set(error, { ...details.get(error), ...more });
  return error;
}

export const exitStatus = (error: Error) => details.get(error)?.status;

/** The library's own limits, which it reports as errors of Ruby's. */
const isLimit = (error: Error) =>
  !details.has(error) &&
  (error instanceof FiberError ||
    /JavaScript|(?<!%) is not supported|too many elements/.test(error.message));

/** The exception that was thrown, or nothing for a `break`, a refusal or a fault of ours. */
export function asRubyError(thrown: unknown) {
  if (!(thrown instanceof Error) || program.refusal) return undefined;
  if (isModule(thrown.constructor))
    return isLimit(thrown)
      ? refuse(`going past a limit of the library (${thrown.message})`, thrown)
      : thrown;
  if (thrown.name === "NotImplementedError")
    refuse(thrown.message.replace(/ is not supported$/, ""), thrown);
  if (!isOverflow(thrown)) return undefined;
  // Ruby's stack is deeper than JavaScript's, so it might have gone on.
  return refuse("recursion this deep", thrown);
}

/** The exceptions that are being rescued, innermost last. */
const rescuing: Error[] = [];

export const currentError = () => rescuing.at(-1) ?? null;

export function rescue(thrown: unknown) {
  const error = asRubyError(thrown);
  if (!error) throw thrown;
  if (!details.has(error)) withDetails(error, { cause: currentError() });
  rescuing.push(error);
  return error;
}

export const endRescue = () => void rescuing.pop();

export function handles(error: Error, classes: unknown[] = [StandardError]) {
  return classes.some((module) => {
    if (!isModule(module)) throw new RubyTypeError("class or module required for rescue clause");
    return truthy(send(module, "===", [error]));
  });
}

/** The value of a `loop` that something was thrown out of. */
export function stopResult(thrown: unknown) {
  if (thrown instanceof StopIteration) return thrown.result ?? null;
  throw thrown;
}

function raise(_: unknown, ...args: unknown[]) {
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

const detail = (name: string) =>
  function (this: Error) {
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
  initialize(this: Error, _, message = null) {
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
  cause(this: Error) {
    return details.get(this)?.cause ?? null;
  },
  exception(_, ...args) {
    return args.length === 0
      ? this
      : Object.assign(send(this, "dup") as Error, { message: send(args[0], "to_s") });
  },
  "=="(this: Error, _, other: unknown) {
    return this === other || (isA(other, this.constructor) && refuse("comparing two exceptions"));
  },
});
provide(core.KeyError, { key: detail("key"), receiver: detail("receiver") });
provide(core.NameError, { name: detail("name"), receiver: detail("receiver") });
provide(core.FrozenError, { receiver: detail("receiver") });
provide(core.StopIteration, { result: detail("result") });
provide(core.SystemExit, { status: detail("status") });
