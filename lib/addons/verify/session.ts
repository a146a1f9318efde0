import { isPlainObject } from "../../core/objects/kinds";
import { HOST, HOST_FILE } from "./host/host";
import { nativeCommand, wasmCommand, type Command } from "./process/commands";
import { RubyProcess } from "./process/ruby-process";
import { toException, type RubyException } from "./values/exceptions";
import { brief, rubyCall } from "./values/source-text";
import { decode, encode, group, hasMembers, termsIn, type Term } from "./values/terms";
import { notData, toTerm } from "./values/to-term";

/** Which Ruby to run, and what it loads. */
export interface Setup {
  /**
   * A command that takes the arguments of `ruby`, such as `["bundle", "exec", "ruby"]`, or `"wasm"`
   * for ruby.wasm. Without it, `ruby` on the PATH, and failing that ruby.wasm.
   */
  command?: readonly string[] | "wasm";
  /** Files or libraries to require. A file's path starts at the working directory. */
  require?: readonly string[];
  /** Ruby to run after those. */
  source?: string;
}

export interface Request {
  callable: string;
  args: Term;
  symbolKeys: boolean;
  timeout: number;
  /** Numbers the `verify` that this is a part of. */
  check?: number;
  wantsClues?: boolean;
}

/** What a call gave, and the arguments as it left them. */
export type Answer = ({ result: Term } | { error: RubyException }) & {
  args: Term;
  /** Whether the last argument was given as keywords. */
  keywords: boolean;
  clues: Term;
};

const GET_WASM = "run `npm install --save-dev @ruby/4.0-wasm-wasi @ruby/wasm-wasi` for ruby.wasm";

const messageOf = (error: unknown) => (error as Error).message;

/**
 * Arguments, as Ruby can be given them.
 * @throws TypeError for any other.
 */
export function toArguments(args: readonly unknown[], symbolKeys: boolean): Term {
  try {
    const term = toTerm([...args], symbolKeys);
    for (const part of termsIn(term)) {
      if (hasMembers(part)) throw notData(`an instance of ${part.text || part.kind}`);
      if (/\p{Cs}/u.test(part.text)) throw notData("a string with half a surrogate pair");
    }
    return term;
  } catch (error) {
    (error as Error).message += ": pass plain values, and convert them in the callable";
    throw error;
  }
}

/** Sends requests to one Ruby in turn. After a fault it starts another, and loads it again. */
export class Session {
  readonly #setup: Setup;
  readonly #loadLimit: number;
  readonly #cwd = process.cwd();
  #command?: Command;
  #ruby?: RubyProcess;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(setup: Setup, timeout: number) {
    this.#setup = setup;
    this.#loadLimit = Math.max(10 * timeout, 10_000);
  }

  async open(): Promise<void> {
    await this.#inTurn(async () => {});
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#ruby?.stop();
  }

  /** @throws for a fault. What the callable raises is part of the answer. */
  async call(request: Request): Promise<Answer> {
    const { callable, args, symbolKeys, timeout, check, wantsClues = false } = request;
    const endsInRecord = symbolKeys && isPlainObject(args.items.at(-1)?.like);
    const flags = [endsInRecord, check !== undefined, wantsClues];
    const words = [...toTerm(["call", callable, check]).items, args, ...toTerm(flags).items];
    const [status, outcome, keywords, left, clues] = await this.#inTurn(() =>
      this.#ask(group("Array", words), timeout),
    ).catch((error: unknown) => {
      throw new Error(`${brief(rubyCall(callable, args))} failed: ${messageOf(error)}`);
    });
    const rest = { args: left, keywords: keywords.text === "true", clues };
    return status.text === "raised"
      ? { error: toException(outcome), ...rest }
      : { result: outcome, ...rest };
  }

  /** The names of all the exception classes that Ruby has loaded. */
  async errorNames(): Promise<string[]> {
    const [, names] = await this.#inTurn(() => this.#ask(toTerm(["error_names"]), this.#loadLimit));
    return names.items.map(({ text }) => text);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#queue.then(async () => {
      try {
        if (!this.#ruby?.isAlive) await this.#start();
        return await work();
      } catch (error) {
        throw this.#isClosed ? new Error("this Ruby is closed") : error;
      }
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  async #ask(request: Term, limit: number): Promise<readonly Term[]> {
    const source = `RubyEnumerableHost.serve("${encode(request)}")`;
    const { items } = decode(await this.#ruby!.evaluate(source, limit));
    const [{ text: status }, detail] = items;
    if (status === "died") await this.#ruby!.stop();
    if (status === "died" || status === "refused") throw new Error(detail.text);
    return items;
  }

  async #start(): Promise<void> {
    const ruby = await this.#launch();
    const { require: names = [], source } = this.#setup;
    const steps = names.map((name) => [name, "load_file", name]);
    if (source !== undefined) steps.push(["the source", "load_source", source]);
    const host = `"${Buffer.from(HOST).toString("base64")}".unpack1("m")`;
    await ruby.evaluate(`eval(${host}, binding, "${HOST_FILE}")`, this.#loadLimit);
    for (const [what, ...request] of steps) {
      await this.#ask(toTerm(request), this.#loadLimit).catch(async (error: unknown) => {
        await ruby.stop();
        throw new Error(`${this.#command!.name} could not load ${what}: ${messageOf(error)}`);
      });
    }
  }

  /** Starts the first Ruby that works, and from then on that one. */
  async #launch(): Promise<RubyProcess> {
    const { command } = this.#setup;
    const native = command === "wasm" ? [] : [nativeCommand(command ?? ["ruby"])];
    const wasm = Array.isArray(command) ? undefined : wasmCommand();
    const faults: string[] = [];
    for (const choice of this.#command ? [this.#command] : [...native, ...(wasm ? [wasm] : [])]) {
      if (this.#isClosed) break;
      try {
        await (this.#ruby = new RubyProcess(choice, this.#cwd)).ready;
        this.#command = choice;
        return this.#ruby;
      } catch (error) {
        faults.push(`\`${choice.name}\` did not start: ${messageOf(error)}`);
      }
    }
    const advice = `Install Ruby 3.1 or later, name one with the option \`command\`, or ${GET_WASM}.`;
    throw new Error(["There is no Ruby to run.", ...faults, advice].join("\n"));
  }
}
