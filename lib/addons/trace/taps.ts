import { isValues } from "../../core/blocks/blocks";
import type { Fn } from "../../core/objects/kinds";
import { Fold, foldSource, SKIP, Spill } from "../../enumerable/iteration/fold";
import {
  raiseIn,
  STOP,
  type Sink,
  type Source,
  type Walk,
} from "../../enumerable/iteration/source";
import { Stage } from "../../enumerable/iteration/stage";
import type { Recorder, StepKind } from "./recorder";

/** Which steps a tapped source reports, beside its pauses and its end. */
export interface Reports {
  yields: boolean;
  replies: boolean;
}

/** Wraps the moving parts of one stage. Each wrapper does what the part does, and notes it. */
export class Tap {
  constructor(
    readonly recorder: Recorder,
    readonly stage: number,
  ) {}

  note(kind: StepKind, values?: readonly unknown[]): void {
    this.recorder.note(this.stage, kind, values);
  }

  noteYield(item: unknown): void {
    this.note("yield", isValues(item) ? item.list : [item]);
  }

  /** A proxy keeps the block's `length`, which decides whether an array is spread over it. */
  block(block: Fn): Fn {
    return new Proxy(block, {
      apply: (_, self, values: unknown[]) => {
        this.note("block", values);
        const answer = this.recorder.during(this.stage, "block", () => block.apply(self, values));
        this.note("answer", [answer]);
        return answer;
      },
    });
  }

  source(source: Source, reports: Reports): Source {
    return {
      run: (sink) => this.#run(source, sink, reports),
      walk: () => this.#walk(source.walk(), reports),
      isDeaf: () => source.isDeaf?.() ?? false,
    };
  }

  #run(source: Source, sink: Sink, { yields, replies }: Reports): unknown {
    const result = this.recorder.during(this.stage, "run", () =>
      source.run((item) => {
        if (yields) this.noteYield(item);
        const reply = sink(item);
        if (replies && reply !== STOP) this.note("reply", [reply]);
        return reply;
      }),
    );
    if (result === STOP) this.note("stop");
    else this.note("return", [result]);
    return result;
  }

  *#walk(walk: Walk, { yields, replies }: Reports): Walk {
    const { recorder, stage } = this;
    let advance = () => walk.next();
    for (;;) {
      const step = recorder.during(stage, "walk", advance);
      if (step.done) {
        this.note("return", [step.value]);
        return step.value;
      }
      // Every stage of a paused chain waits, but one that feeds another may go straight on.
      const isLast = recorder.activity !== "walk";
      let abandoned = true;
      try {
        if (yields) this.noteYield(step.value);
        if (isLast) this.note("pause");
        const reply = yield step.value;
        abandoned = false;
        if (isLast || replies) this.note(isLast ? "resume" : "reply", [reply]);
        advance = () => walk.next(reply);
      } catch (error) {
        abandoned = false;
        advance = () => raiseIn(walk, error);
      } finally {
        if (abandoned) {
          recorder.during(stage, "walk", () => walk.return(null));
          this.note("stop");
        }
      }
    }
  }
}

/** Notes what a stage such as `flat_map` opens as that stage's own yields. */
class Spilling extends Fold {
  constructor(readonly tap: Tap) {
    super();
  }

  override offer(item: unknown): unknown {
    this.tap.noteYield(item);
    return item;
  }

  accept(answer: unknown): unknown {
    return answer;
  }

  result(ending: unknown): unknown {
    return ending;
  }
}

/** A Lazy runs its stages without asking each for its source, so they are tapped themselves. */
export class TappedStage extends Stage {
  readonly #stage: Stage;
  readonly #tap: Tap;

  constructor(stage: Stage, tap: Tap) {
    super();
    this.#stage = stage;
    this.#tap = tap;
    this.done = stage.done;
  }

  override offer(item: unknown): unknown {
    return this.#stage.offer(item);
  }

  accept(answer: unknown, item: unknown): unknown {
    return this.#noted(this.#stage.accept(answer, item));
  }

  override reply(answer: unknown, item: unknown): unknown {
    return this.#stage.reply(answer, item);
  }

  override flush(): unknown {
    return this.#noted(this.#stage.flush());
  }

  #noted(passed: unknown): unknown {
    this.done = this.#stage.done;
    if (passed instanceof Spill)
      return new Spill(foldSource(passed.source, () => new Spilling(this.#tap)));
    if (passed !== SKIP) this.#tap.noteYield(passed);
    return passed;
  }
}
