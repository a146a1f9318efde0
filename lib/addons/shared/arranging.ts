import type { RubyArray } from "../../array/ruby-array";
import { yieldOne } from "../../core/blocks/blocks";
import { append } from "../../core/errors/limits";
import type { Fn } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { links } from "../../enumerable/links";
import type { Each, ElementOf } from "../../enumerable/types";
import { readAll } from "./inputs";

/** The elements in the order that their keys have in `series`, and then the others if wanted. */
export function arrange<E extends Each>(
  collection: E,
  series: Each,
  keyOf: Fn | undefined,
  keepOthers: boolean,
): RubyArray<ElementOf<E>> {
  const groups = newTable<unknown, ElementOf<E>[]>();
  const others: ElementOf<E>[] = [];
  readAll(series, (key) => groups.add(key, []));
  readAll(collection, (element) => {
    const slot = groups.find(keyOf ? yieldOne(keyOf, element) : element);
    if (slot >= 0 || keepOthers) append(slot >= 0 ? groups.values[slot] : others, element);
  });
  const ordered: ElementOf<E>[] = [];
  for (const group of [...groups.values, others]) {
    for (const element of group) append(ordered, element);
  }
  return links.array(ordered);
}
