import { ArgumentError } from "../../core/errors/errors";
import { asyncDispose, type Disposing } from "../shared/disposing";
import { checkOptions, OPEN_OPTIONS, type CallOptions, type VerifyOptions } from "./options";
import { Session, toArguments, type Setup } from "./session";
import { classesFor, toValue, type Classes } from "./values/to-value";
import { verify, type VerifySummary } from "./verify";

/** The options of {@link openRuby}. */
export interface RubyOptions extends Setup, CallOptions, Classes {}

/** A running Ruby. Close it, or declare it with `await using`. */
export interface Ruby extends Disposing {
  /**
   * Calls Ruby, and gives its answer as our values.
   * @param callable Ruby source for anything that has `call`
   * @throws what Ruby raised, as a `RubyException`.
   */
  call<T = unknown>(callable: string, ...args: unknown[]): Promise<T>;

  /**
   * Runs the callable and its port on the examples, and then on generated inputs of the same shapes.
   * @throws PortMismatch with the smallest input on which they differ.
   */
  verify<A extends unknown[]>(
    callable: string,
    port: (...args: A) => unknown,
    options: VerifyOptions<A>,
  ): Promise<VerifySummary>;

  /** Ends the process, and any that it started. */
  close(): Promise<void>;
}

function checkCallable(callable: unknown): void {
  if (typeof callable === "string") return;
  throw new ArgumentError('the callable is Ruby source in a string, such as "method(:total)"');
}

/**
 * Starts a Ruby, to ask it for answers and to check ports against it.
 * @throws if there is no Ruby, or if what it is to load fails.
 * @example const ruby = await openRuby({ source: "def split(a, b) = a.divmod(b)" });
 * await ruby.call("method(:split)", -7, 2); // => [-4, 1]
 * await ruby.close();
 */
export async function openRuby(options: RubyOptions = {}): Promise<Ruby> {
  checkOptions(options, OPEN_OPTIONS);
  const { symbolKeys = false, timeout = 5000 } = options;
  const session = new Session(options, timeout);
  await session.open();
  const close = () => session.close();
  const ruby: Omit<Ruby, keyof Disposing> = {
    async call<T>(callable: string, ...values: unknown[]) {
      checkCallable(callable);
      const args = toArguments(values, symbolKeys);
      const answer = await session.call({ callable, args, symbolKeys, timeout });
      if ("error" in answer) throw answer.error;
      return toValue(answer.result, classesFor(args, options)) as T;
    },
    async verify(callable, port, given) {
      checkCallable(callable);
      return verify(session, callable, port, given, { symbolKeys, timeout });
    },
    close,
  };
  return Object.defineProperty(ruby, asyncDispose, { value: close }) as Ruby;
}
