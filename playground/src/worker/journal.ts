import { Recorder, type TraceStep } from "../../../lib/addons/trace/recorder";
import type { Kind, Report, Step, Whereabouts } from "../steps/recording";

const STEP_LIMIT = 1000;
const PRINT_LIMIT = 20_000;

type Event = Pick<Step, "kind" | "stage" | "values">;

/** A recorder that reports everything at once, so that a run that never ends still leaves its start. */
export class Journal extends Recorder {
  /** A language that knows where its program is replaces this. */
  locate: (event: Event) => Whereabouts = () => ({});
  readonly #deadline: number;
  #count = 0;
  #last: Event | undefined;
  #printed = 0;
  #printedAtLast = 0;

  constructor(
    readonly report: (report: Report) => void,
    milliseconds = Infinity,
  ) {
    super(STEP_LIMIT, true);
    this.#deadline = performance.now() + milliseconds;
  }

  /** How many steps there have been, of any kind. */
  get count(): number {
    return this.#count;
  }

  /** Keeps the start of what is printed, however much follows. */
  readonly write = (whole: string): void => {
    const room = PRINT_LIMIT - this.#printed;
    if (room < 0 || whole === "" || this.stopped) return;
    const text = whole.length > room ? `${whole.slice(0, room)}…\n(no more is kept)` : whole;
    this.#printed += text.length;
    this.report({ type: "printed", text });
  };

  override addStage(label: string, receiver: number | null, isLoop?: boolean): number {
    this.report({ type: "stage", stage: { label, receiver, isLoop } });
    return super.addStage(label, receiver);
  }

  override admits(kind: TraceStep["kind"], count = this.#count): boolean {
    return super.admits(kind, performance.now() < this.#deadline ? count : Infinity);
  }

  override defer(): void {
    super.defer();
    this.amend("defer");
  }

  /** Notes a step of a kind that a trace does not have. The run may be ended there. */
  mark(kind: Kind, values: readonly string[] = [], stage?: number): void {
    if (this.admits("call")) this.#put(this.#count++, { kind, stage, values });
  }

  /** Notes the last step of all, which is beyond any limit. */
  close(kind: "end" | "fail", text: string): void {
    this.#put(this.#count++, { kind, values: [text] });
  }

  /** Reports the last step again, from where the program is now. */
  amend(kind = this.#last!.kind): void {
    this.#put(this.#count - 1, { ...this.#last!, kind });
  }

  /** Ends the run here, as the limit of steps would. */
  cut(): void {
    this.admits("call", Infinity);
  }

  protected override keep(step: TraceStep): void {
    const isEscape = step.kind === "raise" && this.activity === "block";
    // The stage may yet rescue the error, as `loop` does. If not, it raises in a step of its own.
    super.keep(isEscape ? { ...step, kind: "break" } : step);
    const index = this.#endsAtOnce(step) ? this.#count - 1 : this.#count++;
    this.#put(index, isEscape ? { ...step, kind: "escape" } : step);
  }

  /** A call in which nothing is seen to happen is one step. `feed` shows its value going in. */
  #endsAtOnce({ kind, stage }: TraceStep): boolean {
    const isNext = this.#last?.kind === "call" && this.#last.stage === stage;
    const isQuiet = this.#printed === this.#printedAtLast;
    return kind === "return" && isNext && isQuiet && this.stages[stage].label !== "feed";
  }

  #put(index: number, event: Event): void {
    const printed = (this.#printedAtLast = this.#printed);
    this.#last = event;
    this.report({ type: "step", index, step: { ...event, ...this.locate(event), printed } });
  }
}
