import { isValues, pack } from "../../core/blocks/blocks";
import { asRubyError } from "../../core/protocols/recursion";
import { SKIP, Spill, type Fold } from "../../enumerable/iteration/fold";
import type { Sink } from "../../enumerable/iteration/source";
import type { Staged } from "../../enumerable/iteration/stage";
import { closeAndRaise, closeEach } from "./closing";
import { onFreshStack } from "./depth";
import type { AsyncWalk, Feed, Pass } from "./pass";

// The async drivers of the folds and stages that the sync methods are made of.

/** A Spill whose source is async. */
export class AsyncSpill {
  constructor(readonly feed: Feed) {}
}

/** A stage that may hold sources of its own, to be closed when its pass ends. */
export interface AsyncStaged extends Staged {
  partners?: readonly AsyncWalk[];
}

/** Performs a walk, waiting for each answer before it goes on. */
export async function runWalk(walk: AsyncWalk, sink: Sink): Promise<unknown> {
  try {
    let step = await walk.next();
    while (!step.done) step = await walk.next((await sink(step.value)) ?? null);
    return step.value ?? null;
  } catch (error) {
    return closeAndRaise(asRubyError(error), () => walk.return(null));
  }
}

/** Pauses wherever the fold's block would be called. */
export async function* walkFold(walk: AsyncWalk, start: () => Fold): AsyncWalk {
  const fold = start();
  let ending: unknown = null;
  try {
    for (let reply: unknown = null; !fold.done;) {
      const step = await walk.next(reply);
      if (step.done) {
        ending = step.value ?? null;
        break;
      }
      const given = fold.offer(step.value);
      reply = fold.accept(given === SKIP ? SKIP : yield given, step.value) ?? null;
    }
  } catch (error) {
    await closeAndRaise(error, () => walk.return(null));
  } finally {
    await walk.return(null);
  }
  if (fold.rest) yield* fold.rest();
  return fold.result(ending);
}

/** Pauses at each item that the stage passes on. As in a Lazy, the `last` stage packs them. */
export async function* walkStage(
  pass: Pass,
  input: Feed,
  start: (pass: Pass) => AsyncStaged,
  last: boolean,
): AsyncWalk {
  const { stage, block, partners = [] } = start(pass);
  const walk = input.open(pass);
  const close = () => closeEach([walk, ...partners], (open) => open.return(null));
  try {
    for (let reply: unknown = null; !stage.done;) {
      const { done, value } = await walk.next(reply);
      if (done) break;
      const item = isValues(value) && value.list.length === 0 ? null : value;
      const given = stage.offer(item);
      const passed = stage.accept(given === SKIP ? SKIP : ((await block(given)) ?? null), item);
      let answer: unknown = SKIP;
      if (passed instanceof Spill || passed instanceof AsyncSpill) {
        const ending = yield* passed instanceof Spill
          ? passed.source.walk()
          : onFreshStack(pass.over(passed.feed));
        if (!last) answer = ending;
      } else if (passed !== SKIP && last) yield (answer = pack(passed));
      else if (passed !== SKIP) answer = yield passed;
      reply = stage.reply(answer, item);
    }
  } catch (error) {
    await closeAndRaise(error, close);
  } finally {
    await close();
  }
  const rest = stage.flush();
  if (rest !== SKIP) yield rest;
  return null;
}
