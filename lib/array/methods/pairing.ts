import { asBlock, itemOf, takeBlock, yieldItem } from "../../core/blocks/blocks";
import { lenient, parameterCount } from "../../core/blocks/lambda";
import { STORE } from "../../core/objects/kinds";
import { tryAry } from "../../core/protocols/coercion";
import { blankArray } from "../../core/storage/blank-array";
import type { Store } from "../../core/storage/store";
import { runFold } from "../../enumerable/iteration/fold";
import { sourceOf } from "../../enumerable/iteration/source-of";
import { NO_CALL, spreadOver } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import { hashOf } from "../../enumerable/methods/converting";
import { First } from "../../enumerable/methods/taking";
import { checkZippable, zipRow } from "../../enumerable/methods/zipping";

/** Unlike Enumerable, Array reads each partner in one go, so none needs to pause. */
function zipColumn(other: unknown, length: number): unknown[] {
  const array = tryAry(other);
  if (array || length === 0) return array ?? [];
  checkZippable(other);
  return tryAry(runFold(sourceOf(other), new First(length), () => null))!;
}

/** Array's own versions of the Enumerable methods on rows. Their types and documentation are Enumerable's. */
export abstract class Pairing {
  declare readonly [STORE]: Store<unknown>;

  zip(...others: unknown[]): unknown {
    const store = this[STORE];
    const block = takeBlock(others);
    const { length } = store;
    const columns = others.map((other) => zipColumn(other, length));
    if (!block) {
      // Unlike Enumerable's loop, this keeps to the length from before the partners were read.
      const rows = blankArray(length);
      for (let i = 0; i < length; i++) rows[i] = zipRow(store.at(i), columns, i);
      return links.array(rows);
    }
    // The block may change a partner.
    const copies = columns.map((column) => column.slice(0, length));
    const arity = block.length;
    const isSpread = parameterCount(block) > 1;
    for (let i = 0; i < store.length; i++) {
      const row = zipRow(store.at(i), copies, i);
      yieldItem(block, isSpread && arity !== row.length ? itemOf(row) : row, arity);
    }
    return null;
  }

  toH(block?: unknown): unknown {
    const given = asBlock(block);
    // Here Ruby spreads an array even over a lambda.
    const manner = given ? spreadOver(parameterCount(given)) : NO_CALL;
    return hashOf(this[STORE], (given && lenient(given))!, manner, true);
  }

  toArray(): unknown[] {
    return this[STORE].share();
  }
}
