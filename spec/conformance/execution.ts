import { Enumerator, Range } from "ruby-enumerable";
import { findSignature } from "../../lib/dispatch/lookup";
import type { Signature } from "../../lib/dispatch/method-table";
import { DIFFERENCES } from "./differences";
import { isAffordable, isVast, opensVastness } from "./endless";
import { Interpreter } from "./interpreter";
import type { Program, Step, Term } from "./program";

/** A program that has run so far on the library, and knows which steps may follow. */
export class Execution extends Interpreter {
  /** The program to blame for a hang. */
  static latest: Program | undefined;
  readonly program: Program;
  readonly started: boolean;
  readonly reached: Signature[] = [];
  /** The line of the transcript on which each step begins. */
  readonly #firstLines: number[] = [];
  #vast: boolean;

  constructor(receiver: Term) {
    super();
    this.program = Execution.latest = { receiver, steps: [] };
    this.started = this.start(receiver);
    const made = receiver.kind === "call" && receiver.call.name === "step";
    const loops = receiver.kind === "fixture" && receiver.name === "loop";
    const sequence = this.current instanceof Enumerator.ArithmeticSequence;
    this.#vast = isVast(this.current) || loops || (made && !sequence);
  }

  /** Takes the step, unless it might not end or is one that a documented difference rules out. */
  offer(step: Step): boolean {
    const receiver = this.current;
    if (!this.started || !isAffordable(receiver, this.#vast, this.#length(), step)) return false;
    if (DIFFERENCES.some(({ rulesOut }) => rulesOut?.(step, this))) return false;
    this.program.steps.push(step);
    this.#firstLines.push(this.lines.length);
    if (!this.step(step)) return true;
    this.reached.push(findSignature(receiver, step.name, false)!);
    if (step.advances) {
      const { current } = this;
      const sequence = current instanceof Enumerator.ArithmeticSequence;
      const inherited = !sequence && (this.#vast || opensVastness(receiver, step));
      this.#vast = isVast(current) || (current instanceof Enumerator && inherited);
    }
    return true;
  }

  /** The program as far as the step that wrote this line. */
  upTo(line: number): Program {
    const { receiver, steps } = this.program;
    return { receiver, steps: steps.filter((_, i) => this.#firstLines[i] <= line) };
  }

  #length(): number {
    const { current } = this;
    if (current instanceof Enumerator || current instanceof Range) return 0;
    const { length } = Object(current) as { length?: unknown };
    return Number(typeof length === "function" ? length.call(current) : (length ?? 0));
  }
}

/** Runs a whole program, or answers `undefined` if one of its steps may not be taken. */
export function execute({ receiver, steps }: Program): Execution | undefined {
  const execution = new Execution(receiver);
  return steps.every((step) => execution.offer(step)) ? execution : undefined;
}
