// Runs a program on the library, and writes the transcript that runtime.rb does.
import {
  breakable,
  Enumerable,
  Enumerator,
  float,
  IndexError,
  inspect,
  KeyError,
  lambda,
  Range,
  RubyArray,
  RubyHash,
  RubySet,
  RuntimeError,
  send,
  StopIteration,
  sym,
  values,
} from "ruby-enumerable";
import { elementsOf, type Fn } from "../../lib/core/objects/kinds";
import type { Block, Call, Parameters, Step, Term } from "./program";
import { ANSWERS, COMPARATORS, FIXTURES } from "./vocabulary";

/** How many lines a program may log, beyond one for each element of an Array that it starts from. */
const FUEL = 40;
/** Much deeper nesting overflows the stack of the WebAssembly Ruby, which corrupts its memory. */
const TOO_DEEP = "]".repeat(20);

const SHAPES: Record<Parameters, (body: (values: unknown[]) => unknown) => Fn> = {
  "": (body) => () => body([]),
  a: (body) => (a) => body([a]),
  "a, b": (body) => (a, b) => body([a, b]),
  "a, b, c": (body) => (a, b, c) => body([a, b, c]),
  "*a":
    (body) =>
    (...a) =>
      body(a),
};

class Source extends Enumerable() {
  inspect() {
    return "source";
  }

  toS() {
    return "a source";
  }
}

class SizedSource extends Source {}

// Errors show this name, which a bundler may change.
Object.defineProperty(Source, "name", { value: "Source" });

function describeError(error: unknown): string {
  const { name, message } = error as Error;
  const detail =
    error instanceof StopIteration ? [error.result] : error instanceof KeyError ? [error.key] : [];
  const text = `${name}: ${message}${detail.map((value) => ` (${inspect(value)})`).join("")}`;
  return text.replaceAll("\n", " ");
}

function notesOn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return [RubyArray, Object.isFrozen(value)];
  if (value instanceof RubyArray) return [value.constructor, value.isFrozen()];
  if (value instanceof Enumerator) return [];
  if (!(value instanceof RubySet || value instanceof RubyHash)) {
    return value?.constructor === Object ? [RubyHash, false, false, null, false] : undefined;
  }
  const notes = [value.constructor, value.isFrozen(), value.isCompareByIdentity()];
  return value instanceof RubySet ? notes : [...notes, value.default(), !!value.defaultProc()];
}

export class Interpreter {
  readonly lines: string[] = [];
  /** What the blocks have answered. */
  readonly answers: unknown[] = [];
  receiver: unknown = null;
  current: unknown = null;
  #turn = 0;
  #fuel = FUEL;

  /** Answers whether there is a receiver to go on with. */
  start(receiver: Term): boolean {
    return this.#attempt(() => {
      this.receiver = this.current = this.#evaluate(receiver);
      this.#fuel += elementsOf(this.receiver)?.length ?? 0;
    });
  }

  step(step: Step): boolean {
    return this.#attempt(() => {
      const result = this.#call(this.current, step);
      this.lines.push(`=> ${this.#show(result)}`);
      if (step.advances) this.current = result;
    });
  }

  finish(): string {
    this.#attempt(() => this.lines.push(`receiver ${this.#show(this.receiver)}`));
    return this.lines.join("\n");
  }

  #attempt(action: () => unknown): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.lines.push(describeError(error));
      return false;
    }
  }

  #show(value: unknown): string {
    const notes = notesOn(value);
    if (!notes) return inspect(value);
    return `${inspect(value)} ${inspect([...notes, send(value, "equal?", [this.current])])}`;
  }

  #log(label: string, logged: unknown[]): void {
    if (--this.#fuel < 0) throw new RuntimeError("out of fuel");
    this.lines.push(`${label} ${inspect(logged)}`);
    if (this.lines.at(-1)!.includes(TOO_DEEP)) this.#fuel = 0;
  }

  #evaluate(term: Term): unknown {
    if (term.kind === "scalar") return term.exact ? float(term.value as number) : term.value;
    if (term.kind === "fixture") return FIXTURES[term.name][1](this.receiver);
    if (term.kind === "call") return this.#call(this.#evaluate(term.receiver), term.call);
    const items = term.items.map((item) => this.#evaluate(item));
    if (term.kind === "source") return this.#source(term, items as unknown[][]);
    if (term.kind === "Array") return items;
    if (term.kind === "Set") return RubySet.of(...items);
    if (term.kind === "Hash") return RubyHash.of(...items);
    return new Range(items[0], items[1], term.kind === "...");
  }

  #call(receiver: unknown, { name, args, keywords, block }: Call): unknown {
    const given = args.map((arg) => this.#evaluate(arg));
    if (keywords) {
      const entries = Object.entries(keywords).map(([key, term]) => [key, this.#evaluate(term)]);
      given.push(Object.fromEntries(entries));
    }
    const result = breakable((stop) =>
      send(receiver, name, given, block && this.#block(block, stop)),
    );
    return result instanceof Uint8Array ? [...result] : result;
  }

  #block({ parameters, answer, effect, strict }: Block, stop: (value: unknown) => never): Fn {
    const logs = !COMPARATORS.includes(answer);
    const block = SHAPES[parameters]((given) => {
      if (logs) {
        this.#log("block", given);
        this.#turn++;
      }
      if (effect?.turn === this.#turn) {
        if (effect.action === "break") stop(sym("broke"));
        else if (effect.action === "raise") throw new RuntimeError("boom");
        else if (effect.action === "stop") throw new StopIteration("halt");
        else this.#call(this.receiver, effect.action);
      }
      const result = ANSWERS[answer][1](given[0] ?? null, given[1] ?? null, this.#turn);
      this.answers.push(result);
      return result;
    });
    return strict ? lambda(block, parameters === "*a" ? -1 : block.length) : block;
  }

  #source({ style, sized, loud, fails }: Term & { kind: "source" }, yields: unknown[][]): unknown {
    const log = (label: string, logged: unknown[]) => loud && this.#log(label, logged);
    const close = () => loud && this.lines.push("closed");
    const end = () => {
      if (fails) throw new IndexError("source failed");
      return sym("done");
    };
    function* generate(...args: unknown[]): Generator<unknown, unknown, unknown> {
      try {
        log("each", args);
        for (const list of yields) log("got", [yield values(...list)]);
        return end();
      } finally {
        close();
      }
    }
    function callBack(args: unknown[], block: Fn): unknown {
      try {
        log("each", args);
        for (const list of yields) log("got", [block(...list)]);
        return end();
      } finally {
        close();
      }
    }
    const size = sized ? yields.length : null;
    if (style === "generator") return new Enumerator(size, generate);
    if (style === "callback") {
      return new Enumerator(size, (y, ...args) => callBack(args, y.toProc()));
    }
    const source = sized ? Object.assign(new SizedSource(), { size: () => size }) : new Source();
    const each = (...args: unknown[]): unknown =>
      typeof args.at(-1) === "function"
        ? callBack(args.slice(0, -1), args.at(-1) as Fn)
        : send(source, "to_enum", ["each", ...args]);
    return Object.assign(source, { each: style === "each" ? each : generate });
  }
}
