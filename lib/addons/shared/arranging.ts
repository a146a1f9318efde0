import type { RubyArray } from "../../array/ruby-array";
import { pack } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import { newTable } from "../../core/protocols/equality";
import { Fold } from "../../enumerable/iteration/fold";
import { links } from "../../enumerable/links";
import type { Each } from "../../enumerable/types";
import { readAll } from "./inputs";

/** `in_order_of`: the elements in the order that their keys have in a series, then any others. */
export class InOrder extends Fold {
  readonly #groups = newTable<unknown, unknown[]>();
  readonly #others: unknown[] | undefined;

  constructor(series: Each, keepsOthers: boolean) {
    super();
    this.#others = keepsOthers ? [] : undefined;
    readAll(series, (key) => this.#groups.add(key, []));
  }

  override offer(item: unknown): unknown {
    return pack(item);
  }

  accept(key: unknown, item: unknown): void {
    const slot = this.#groups.find(key);
    const group = slot >= 0 ? this.#groups.values[slot] : this.#others;
    if (group) append(group, pack(item));
  }

  result(): RubyArray {
    const ordered: unknown[] = [];
    for (const group of [...this.#groups.values, this.#others ?? []]) {
      for (const element of group) append(ordered, element);
    }
    return links.array(ordered);
  }
}
