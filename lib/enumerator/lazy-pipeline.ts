import { isValues, pack } from "../core/blocks/blocks";
import type { Fn } from "../core/objects/kinds";
import { newTable } from "../core/protocols/equality";
import { truthy } from "../core/protocols/truth";
import { cutTo } from "../core/storage/blank-array";
import type { Table } from "../core/storage/table";
import { readerOf } from "../enumerable/iteration/direct";
import { Fold, foldSource, SKIP, Spill } from "../enumerable/iteration/fold";
import { resized, type Call } from "../enumerable/iteration/method";
import { ComputingReader, place, roomFor, type Reader } from "../enumerable/iteration/reader";
import { deferredSource, type Source } from "../enumerable/iteration/source";
import { sourceOf } from "../enumerable/iteration/source-of";
import type { Staged } from "../enumerable/iteration/stage";
import { AS_IS, give, mannerOf, NO_CALL, type Manner } from "../enumerable/iteration/yielding";
import { zipRow } from "../enumerable/methods/zipping";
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

/** What the direct form does in a stage's place. */
export type Action =
  | "map"
  | "filter_map"
  | "select"
  | "reject"
  | "take_while"
  | "drop_while"
  | "uniq"
  | "take"
  | "drop"
  | "zip"
  | "with_index";

/** A stage that the direct form knows, with its block, its count or its partners. */
export interface Step {
  action: Action;
  block: Fn | undefined;
  count: number;
  columns?: unknown[][];
}

/** The direct form of {@link Pipeline}. */
function pipelineReader(source: Reader, stages: readonly StageOrigin[]): Reader | undefined {
  const steps: (Step & { manner: Manner; seen: Table | undefined })[] = [];
  let { length } = source;
  let done = false;
  // `with_index` yields two values. They pass for a pair, except to a block of one parameter.
  let areTwo = false;
  for (const { step, call } of stages) {
    if (!step) return undefined;
    const { action, block, count, columns } = step;
    const manner = block ? mannerOf(block) : NO_CALL;
    if (areTwo && manner === AS_IS) return undefined;
    areTwo = action === "with_index" || (areTwo && action !== "map" && action !== "filter_map");
    done ||= action === "take" && count === 0;
    length = Number(resized(length, call));
    steps.push({
      action,
      block,
      count,
      columns,
      manner,
      seen: action === "uniq" ? newTable() : undefined,
    });
  }
  let position = 0;
  /** Answers the next element, or else gathers `wanted` of them. */
  const advance = (wanted: number, gathered?: unknown[]) => {
    let at = position;
    let count = 0;
    elements: for (let element; !done && (element = source.read(at++)) !== undefined;) {
      for (let i = 0; i < steps.length; i++) {
        const step = steps[i];
        const answer = give(step.block!, element, step.manner, 0);
        switch (step.action) {
          case "map":
            element = pack(answer);
            break;
          case "select":
            if (truthy(answer)) break;
            continue elements;
          case "reject":
            if (truthy(answer)) continue elements;
            break;
          case "filter_map":
            if (!truthy(answer)) continue elements;
            element = pack(answer);
            break;
          case "take_while":
            if (truthy(answer)) break;
            done = true;
            continue elements;
          case "drop_while":
            if (step.manner !== NO_CALL && truthy(answer)) continue elements;
            step.manner = NO_CALL;
            break;
          case "uniq":
            if (step.seen!.add(answer)) break;
            continue elements;
          case "take":
            done ||= --step.count === 0;
            break;
          case "drop":
            if (step.count-- > 0) continue elements;
            break;
          case "zip":
            element = zipRow(element, step.columns!, step.count++);
            break;
          case "with_index":
            element = [element, step.count++];
        }
      }
      if (!gathered) return ((position = at), element);
      place(gathered, count++, element);
      if (count === wanted) break;
    }
    done = true;
    return gathered && cutTo(gathered, count);
  };
  const slice = (start: number, count: number) =>
    start > 0 ? undefined : (advance(count, roomFor(Math.min(length, count))) as unknown[]);
  return new ComputingReader(length, advance, source.open, slice);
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
    const reader = readerOf(receiver, false);
    return reader && pipelineReader(reader, stages);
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
