import { isPlainObject, type Fn } from "../../core/objects/kinds";
import { RecursionGuard } from "../../core/protocols/recursion";
import type { RubyHash } from "../../hash/ruby-hash";
import { addField, asHash, inFormOf, isHash, keysOf, tooDeep, type PlainObject } from "./nesting";

/** One `deep_merge`. The hashes inside are merged into copies. */
class Merging {
  private readonly guard = new RecursionGuard();

  constructor(
    private readonly block: Fn | undefined,
    /** Whether a field that is `undefined` is absent, as its optional type says, rather than nil. */
    private readonly skipsUndefined: boolean,
  ) {}

  intoHash(hash: RubyHash, other: unknown): RubyHash {
    return hash.mergeBang(other as RubyHash, (key, ours, theirs) => this.settle(key, ours, theirs));
  }

  records(record: PlainObject, other: PlainObject): PlainObject {
    const [merged, added] = [{ ...record }, { ...other }];
    for (const key of keysOf(added)) {
      if (added[key] === undefined && this.skipsUndefined) continue;
      const theirs = added[key] ?? null;
      if (Object.hasOwn(merged, key)) merged[key] = this.settle(key, merged[key] ?? null, theirs);
      else addField(merged, key, theirs);
    }
    return merged;
  }

  private settle(key: unknown, ours: unknown, theirs: unknown): unknown {
    if (!isHash(ours) || !isHash(theirs)) {
      return this.block ? (this.block(key, ours, theirs) ?? null) : theirs;
    }
    return this.guard.run(ours, theirs, tooDeep, () =>
      isPlainObject(ours) && isPlainObject(theirs)
        ? this.records(ours, theirs)
        : inFormOf(this.intoHash(asHash(ours).dup(), theirs), ours, theirs),
    );
  }
}

export function mergeDeeply(hash: RubyHash, other: unknown, block: Fn | undefined): RubyHash {
  return new Merging(block, false).intoHash(hash, other);
}

export function mergeRecordsDeeply(
  record: PlainObject,
  other: PlainObject,
  block: Fn | undefined,
): PlainObject {
  return new Merging(block, true).records(record, other);
}
