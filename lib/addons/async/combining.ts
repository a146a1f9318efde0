import { pack } from "../../core/blocks/blocks";
import { Expand, Zip } from "../../enumerable/stages/mappers";
import { openNested } from "../../enumerator/lazy-stages";
import { AsyncSpill, type AsyncStaged } from "./driving";
import { isAsyncSource, openerOf, type Open } from "./sources";

// What the methods that read further sources need, now that those may be async too.

/** The stage of `flatMap`, which also opens an async answer. */
export class AsyncExpand extends Expand {
  constructor() {
    super(openNested);
  }

  override accept(answer: unknown): unknown {
    return isAsyncSource(answer) ? new AsyncSpill(openerOf(answer)) : super.accept(answer);
  }
}

/** The stage of `zip`. It reads its partners one after another, and closes them at the end. */
export function zipWith(partners: readonly Open[]): AsyncStaged {
  const walks = partners.map((open) => open());
  return {
    stage: new Zip(),
    async block() {
      const row: unknown[] = [];
      for (const walk of walks) {
        const { done, value } = await walk.next(null);
        row.push(done ? null : pack(value));
      }
      return row;
    },
    close: () => Promise.all(walks.map((walk) => walk.return(null))),
  };
}

export function inSequence(parts: readonly Open[]): Open {
  return async function* () {
    for (const open of parts) yield* open();
    return null;
  };
}
