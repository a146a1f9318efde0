import { isValues, pack, yieldOne } from "../core/blocks/blocks";
import type { Fn } from "../core/objects/kinds";
import { truthy } from "../core/protocols/truth";
import type { Call } from "../enumerable/calls";
import { readerOf } from "../enumerable/direct";
import { Fold, foldSource, SKIP, Spill } from "../enumerable/fold";
import { ComputingReader, type Reader } from "../enumerable/reader";
import { deferredSource, type Source } from "../enumerable/source";
import { sourceOf } from "../enumerable/source-of";
import type { Staged } from "../enumerable/stage";
import { Origin, originOf } from "./origin";

/** Stages from `from` on, run by one loop so that their number costs no stack. */
class Pipeline extends Fold {
  /** What the source hears: the value as far as it got, or for SKIP how a spill ended. */
  #reached: unknown;
  #spilled = false;
  #ending = false;

  constructor(
    readonly stages: readonly Staged[],
    readonly from = 0,
  ) {
    super();
    this.done = this.#isDone();
  }

  /** Several values stay apart between the stages, and are packed after the last. None are nil. */
  override offer(item: unknown): unknown {
    const { stages } = this;
    for (let i = this.from; i < stages.length; i++) {
      const { stage, block } = stages[i];
      if (isValues(item) && item.list.length === 0) item = null;
      const given = stage.offer(item);
      const passed = stage.accept(given === SKIP ? SKIP : block(given), item);
      this.#ending ||= stage.done;
      this.#reached = item;
      if (passed === SKIP) return SKIP;
      if (passed instanceof Spill) return this.#spill(passed, i + 1);
      item = passed;
    }
    return (this.#reached = pack(item));
  }

  accept(answer: unknown): unknown {
    this.done = this.#ending || (this.#spilled && this.#isDone());
    return this.#reached === SKIP ? answer : pack(this.#reached);
  }

  result(ending: unknown): unknown {
    return this.from > 0 ? ending : null;
  }

  #spill(spill: Spill, from: number): Spill {
    const { stages } = this;
    this.#spilled = true;
    if (from === stages.length) return spill;
    this.#reached = SKIP;
    return new Spill(foldSource(spill.source, () => new Pipeline(stages, from)));
  }

  #isDone(): boolean {
    return this.stages.some(({ stage }, i) => i >= this.from && stage.done);
  }
}

/** A stage that the direct form knows: its name, and its block or its count. */
export interface Step {
  kind: "map" | "select" | "reject" | "filter_map" | "take_while" | "take" | "drop";
  block?: Fn;
  count?: number;
}

/** The direct form of {@link Pipeline}. */
function pipelineReader(source: Reader, steps: readonly Step[]): Reader {
  const counts = steps.map(({ block, count }) => count ?? block!.length);
  let at = 0;
  let done = steps.some(({ kind, count }) => kind === "take" && count === 0);
  const read = () => {
    elements: for (let element; !done && (element = source.read(at++)) !== undefined;) {
      for (let i = 0; i < steps.length; i++) {
        const { kind, block } = steps[i];
        if (block === undefined) {
          const left = --counts[i];
          if (kind === "take") done ||= left === 0;
          else if (left >= 0) continue elements;
          continue;
        }
        const answer = yieldOne(block, element, counts[i]);
        if (kind !== "map" && truthy(answer) === (kind === "reject")) {
          done ||= kind === "take_while";
          continue elements;
        }
        if (kind === "map" || kind === "filter_map") element = pack(answer);
      }
      return element;
    }
    return undefined;
  };
  return new ComputingReader(0, read, source.table);
}

/** The stages that end with this one, first to last. */
function stagesUpTo(last: StageOrigin): StageOrigin[] {
  const stages = [last];
  for (let before; (before = originOf(last.receiver, "each")) instanceof StageOrigin;)
    stages.push((last = before));
  return stages.reverse();
}

function pipelineSource(last: StageOrigin): Source {
  const stages = stagesUpTo(last);
  const receiver = stages[0].receiver as object;
  const start = () => new Pipeline(stages.map((stage) => stage.start()));
  const open = () => {
    const steps = stages.map(({ step }) => step);
    const reader = !steps.includes(undefined) && readerOf(receiver, false);
    return reader ? pipelineReader(reader, steps as Step[]) : undefined;
  };
  return foldSource(
    deferredSource(() => sourceOf(receiver)),
    start,
    open,
    null,
  );
}

/** The origin of a Lazy that adds one stage to its receiver. Each pass starts the stage afresh. */
export class StageOrigin extends Origin {
  constructor(
    receiver: unknown,
    call: Call,
    readonly start: () => Staged,
    readonly step?: Step,
  ) {
    // As in Ruby, neither the arguments of `each` nor a `rewind` get past a stage.
    super(receiver, call, () => pipelineSource(this));
    this.rewinds = false;
  }
}
