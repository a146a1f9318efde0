import type { RubyArray } from "../../array/ruby-array";
import { truthy } from "../../core/protocols/truth";
import { Fold, foldSource } from "../../enumerable/iteration/fold";
import { deferredSource, type Source } from "../../enumerable/iteration/source";
import { sourceOf } from "../../enumerable/iteration/source-of";
import { links } from "../../enumerable/links";

class Extracting extends Fold {
  readonly #removed: unknown[] = [];

  accept(answer: unknown, element: unknown): unknown {
    if (truthy(answer)) this.#removed.push(element);
    return answer;
  }

  result(): unknown {
    return links.array(this.#removed);
  }
}

/** The iteration of `delete_if`, which answers the elements that it removed. */
export function extraction(array: RubyArray): Source {
  const deleting = deferredSource(() => sourceOf(array.deleteIf()));
  return foldSource(deleting, () => new Extracting());
}
