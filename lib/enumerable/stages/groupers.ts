import { pack, Values } from "../../core/blocks/blocks";
import { RuntimeError } from "../../core/errors/errors";
import { append } from "../../core/errors/limits";
import { sameOrEquals } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import { Store } from "../../core/storage/store";
import { symbolName } from "../../core/text/inspect-text";
import { SKIP, Spill } from "../fold";
import { StoreSource } from "../source";
import { Stage } from "../stage";

/** A stage that gathers neighbours into groups. */
export abstract class Grouper extends Stage {
  protected group: unknown[] = [];

  override offer(item: unknown): unknown {
    return pack(item);
  }

  override reply(): null {
    return null;
  }

  override flush(): unknown {
    const { group } = this;
    this.group = [];
    return group.length === 0 ? SKIP : group;
  }

  /** Adds an item, to a new group if `cut`, and answers the group that this completes. */
  protected add(item: unknown, cut: boolean): unknown {
    const complete = cut ? this.flush() : SKIP;
    append(this.group, pack(item));
    return complete;
  }
}

/** Where a run ends: `before` or `after` an element that the block accepts, or between two of which it says that. */
export type Cut = "before" | "after" | boolean;

/** `slice_before`, `slice_after`, `slice_when` and `chunk_while`. */
export class Runs extends Grouper {
  constructor(readonly cut: Cut) {
    super();
  }

  override offer(item: unknown): unknown {
    if (typeof this.cut === "string") return pack(item);
    return this.group.length === 0 ? SKIP : new Values([this.group.at(-1), pack(item)]);
  }

  accept(answer: unknown, item: unknown): unknown {
    if (this.cut !== "after") return this.add(item, truthy(answer) === !!this.cut);
    this.add(item, false);
    return truthy(answer) ? this.flush() : SKIP;
  }
}

export const ALONE = Symbol.for("_alone");
const SEPARATOR = Symbol.for("_separator");

/** What the answer of `chunk`'s block stands for. Nil drops the element. */
export function toChunkKey(answer: unknown): unknown {
  if (typeof answer !== "symbol" || answer === ALONE || !symbolName(answer).startsWith("_"))
    return answer;
  if (answer === SEPARATOR) return null;
  throw new RuntimeError("symbols beginning with an underscore are reserved");
}

export class Chunk extends Grouper {
  #key: unknown;

  accept(answer: unknown, item: unknown): unknown {
    const key = toChunkKey(answer);
    if (key === null) return this.flush();
    if (key === ALONE) {
      const groups = [this.flush(), [key, [pack(item)]]].filter((group) => group !== SKIP);
      return new Spill(new StoreSource(new Store(groups, false), null));
    }
    const cut = this.group.length === 0 || !sameOrEquals(this.#key, key);
    const complete = this.add(item, cut);
    if (cut) this.#key = key;
    return complete;
  }

  override flush(): unknown {
    const group = super.flush();
    return group === SKIP ? SKIP : [this.#key, group];
  }
}
