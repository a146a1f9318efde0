import { gather, itemOf, pack } from "../../core/blocks/blocks";
import { ArgumentError, RubyTypeError } from "../../core/errors/errors";
import { wrongType } from "../../core/errors/failures";
import { append } from "../../core/errors/limits";
import { add } from "../../core/numbers/arithmetic";
import { isInteger } from "../../core/numbers/numeric";
import { className, describe } from "../../core/objects/class-names";
import { ENTRIES } from "../../core/objects/kinds";
import { tryAry } from "../../core/protocols/coercion";
import { newTable } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Table } from "../../core/storage/table";
import type { HashView } from "../../hash/inside";
import { Fold, SKIP } from "../fold";
import { links } from "../links";
import type { Stage } from "../stage";

// The folds that build a collection.

/** Gathers the block's answers into an Array: `map`, and `to_a` when there is no block. */
export class Collect extends Fold {
  protected readonly elements: unknown[] = [];

  accept(answer: unknown, _item?: unknown): void {
    append(this.elements, answer);
  }

  result(): unknown {
    return links.array(this.elements);
  }
}

/** `to_a`, or `first(count)`. */
export class First extends Collect {
  constructor(readonly count = Infinity) {
    super();
    this.done = count === 0;
  }

  override accept(_: unknown, item: unknown): void {
    append(this.elements, pack(item));
    this.done = this.elements.length === this.count;
  }
}

/** The eager form of a stage: gathers what it lets through. */
export class CollectStage extends Collect {
  constructor(readonly stage: Stage) {
    super();
    this.done = stage.done;
  }

  override offer(item: unknown): unknown {
    return this.stage.offer(item);
  }

  override accept(answer: unknown, item: unknown): void {
    const passed = this.stage.accept(answer, item);
    if (passed !== SKIP) append(this.elements, pack(passed));
    this.done = this.stage.done;
  }
}

export class FlatMap extends Collect {
  override accept(answer: unknown): void {
    for (const element of tryAry(answer) ?? [answer]) append(this.elements, element ?? null);
  }
}

export class Zip extends Collect {
  constructor(
    readonly partners: () => unknown[],
    readonly hasBlock: boolean,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    const row = [pack(item), ...this.partners()];
    return this.hasBlock ? gather(itemOf(row)) : row;
  }

  override accept(row: unknown): void {
    if (!this.hasBlock) super.accept(row);
  }

  override result(): unknown {
    return this.hasBlock ? null : super.result();
  }
}

/** A fold whose block gets several values as one array. */
export abstract class GatheringFold extends Fold {
  override offer(item: unknown): unknown {
    return gather(item);
  }
}

export class Partition extends GatheringFold {
  readonly #sides: [unknown[], unknown[]] = [[], []];

  accept(answer: unknown, item: unknown): void {
    append(this.#sides[truthy(answer) ? 0 : 1], pack(item));
  }

  result(): unknown {
    return links.array(this.#sides);
  }
}

export function addToGroup(
  groups: Table<unknown, unknown[] | null>,
  slot: number,
  value: unknown,
): void {
  const group = groups.values[slot];
  if (group) append(group, value);
  else groups.values[slot] = [value];
}

export class GroupBy extends GatheringFold {
  readonly #groups = newTable<unknown, unknown[] | null>();

  accept(key: unknown, item: unknown): void {
    addToGroup(this.#groups, this.#groups.intern(key, null), pack(item));
  }

  result(): unknown {
    return links.hash(this.#groups);
  }
}

export function addToTally(counts: Table, value: unknown): void {
  const slot = counts.intern(value, 0);
  const count = counts.values[slot];
  if (!isInteger(count)) throw wrongType(count, "expected Integer");
  counts.values[slot] = add(count, 1);
}

export class Tally extends Fold {
  constructor(readonly hash: HashView) {
    super();
  }

  accept(value: unknown): void {
    addToTally(this.hash[ENTRIES], value);
  }

  result(): unknown {
    return this.hash;
  }
}

/** Reads one entry for `to_h`. Array's errors say where the element is; the others' do not. */
export function toPair(element: unknown, index?: number): unknown[] {
  const pair = tryAry(element);
  if (pair?.length === 2) return pair;
  const place = index === undefined ? "" : ` at ${index}`;
  if (!pair) {
    const type = place ? className(element) : describe(element);
    throw new RubyTypeError(`wrong element type ${type}${place} (expected array)`);
  }
  const subject = `${place ? "" : "element has "}wrong array length${place}`;
  throw new ArgumentError(`${subject} (expected 2, was ${pair.length})`);
}

export class ToHash extends Fold {
  readonly #entries = newTable();
  readonly #hash = links.hash(this.#entries);

  accept(element: unknown): unknown {
    const [key, value] = toPair(element);
    this.#entries.set(key, value);
    return this.#hash;
  }

  result(): unknown {
    return this.#hash;
  }
}

export class ToSet extends Fold {
  readonly #members = newTable<unknown, null>();

  override offer(item: unknown): unknown {
    return pack(item);
  }

  accept(member: unknown): void {
    this.#members.add(member);
  }

  result(): unknown {
    return links.set(this.#members);
  }
}
