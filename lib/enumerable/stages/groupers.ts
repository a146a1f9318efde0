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
    // Most groups stay short, and a literal has no room to spare.
    if (this.group.length === 0) this.group = [pack(item)];
    else append(this.group, pack(item));
    return complete;
  }
}

export class SliceBefore extends Grouper {
  accept(answer: unknown, item: unknown): unknown {
    return this.add(item, truthy(answer));
  }
}

export class SliceAfter extends Grouper {
  accept(answer: unknown, item: unknown): unknown {
    this.add(item, false);
    return truthy(answer) ? this.flush() : SKIP;
  }
}

/** `slice_when`, or `chunk_while` if `cutOn` is false. */
export class SliceWhen extends Grouper {
  constructor(readonly cutOn: boolean) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.group.length === 0
      ? SKIP
      : new Values([this.group[this.group.length - 1], pack(item)]);
  }

  accept(answer: unknown, item: unknown): unknown {
    return this.add(item, truthy(answer) === this.cutOn);
  }
}

const ALONE = Symbol.for("_alone");
const SEPARATOR = Symbol.for("_separator");

export class Chunk extends Grouper {
  #key: unknown;

  accept(key: unknown, item: unknown): unknown {
    if (key === null || key === SEPARATOR) return this.flush();
    if (key === ALONE) {
      const groups = [this.flush(), [key, [pack(item)]]].filter((group) => group !== SKIP);
      return new Spill(new StoreSource(new Store(groups, false), null));
    }
    if (typeof key === "symbol" && symbolName(key).startsWith("_")) {
      throw new RuntimeError("symbols beginning with an underscore are reserved");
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
