import { isValues, pack, Values } from "../../core/blocks/blocks";
import { add } from "../../core/numbers/arithmetic";
import { isInteger } from "../../core/numbers/numeric";
import { toLong } from "../../core/protocols/coercion";
import { truthy } from "../../core/protocols/truth";
import { SKIP, Spill } from "../fold";
import type { Source } from "../source";
import { Stage } from "../stage";

// The stages that put something else in an item's place.

export class Mapping extends Stage {
  accept(answer: unknown): unknown {
    return answer;
  }
}

export class FilterMap extends Stage {
  accept(answer: unknown): unknown {
    return truthy(answer) ? answer : SKIP;
  }
}

/** Passes on all that the block's answer yields, if `open` finds it a source. */
export class Expand extends Stage {
  constructor(readonly open: (answer: unknown) => Source | undefined) {
    super();
  }

  accept(answer: unknown): unknown {
    const source = this.open(answer);
    return source ? new Spill(source) : answer;
  }
}

/** Lazy `zip`, whose block answers the next value of each partner. */
export class Zip extends Stage {
  accept(partners: unknown, item: unknown): unknown {
    const row = [pack(item), ...(partners as unknown[])];
    // Ruby forgets to clear its "several values" flag here, so the next block sees the row spread.
    return isValues(item) ? new Values(row) : row;
  }
}

/** Lazy `with_index`. With a block, the item goes on without its index. */
export class Numbering extends Stage {
  constructor(
    private index: unknown,
    readonly hasBlock: boolean,
  ) {
    super();
  }

  override offer(item: unknown): unknown {
    return this.hasBlock ? new Values([pack(item), this.index]) : SKIP;
  }

  accept(_: unknown, item: unknown): unknown {
    const { index } = this;
    this.index = add(isInteger(index) ? index : toLong(index), 1);
    return this.hasBlock ? pack(item) : new Values([pack(item), index]);
  }
}
