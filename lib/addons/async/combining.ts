import { pack } from "../../core/blocks/blocks";
import { Expand, openNested, Zip } from "../../enumerator/lazy-stages";
import { feedOver } from "./depth";
import { AsyncSpill, type AsyncStaged } from "./driving";
import type { Feed, Pass } from "./pass";
import { feedOf, isAsyncSource } from "./sources";

// What the methods that read further sources need, now that those may be async too.

/** The stage of `flatMap`, which also opens an async answer. */
export class AsyncExpand extends Expand {
  constructor() {
    super(openNested);
  }

  override accept(answer: unknown): unknown {
    return isAsyncSource(answer) ? new AsyncSpill(feedOf(answer)) : super.accept(answer);
  }
}

/** The stage of `zip`. It reads its partners one after another, and closes them at the end. */
export function zipWith(partners: readonly Feed[], pass: Pass): AsyncStaged {
  const walks = partners.map(({ open }) => open(pass));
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
    partners: walks,
  };
}

export function inSequence(parts: readonly Feed[]): Feed {
  return feedOver(parts, async function* (pass) {
    for (const { open } of parts) yield* open(pass);
    return null;
  });
}
