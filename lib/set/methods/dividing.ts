import type { Block } from "../../core/blocks/block-types";
import { lambdaArity } from "../../core/blocks/lambda";
import { MEMBERS, type Fn } from "../../core/objects/kinds";
import { newTable } from "../../core/protocols/equality";
import { truthy } from "../../core/protocols/truth";
import type { Table } from "../../core/storage/table";
import { runSource } from "../../enumerable/iteration/doors";
import { walkSource, type Walk } from "../../enumerable/iteration/source";
import { slotsOf } from "../../enumerable/iteration/table-source";
import { judgedBlock } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import type { Pending } from "../../enumerable/types";
import type { Enumerator } from "../../enumerator/enumerator";
import type { RubyHash } from "../../hash/ruby-hash";
import { emptyLike, type SetView } from "../inside";
import type { RubySet } from "../ruby-set";

type Classes = Table<unknown, SetView>;

function addToClass(classes: Classes, key: unknown, member: unknown, origin: SetView): void {
  const slot = classes.intern(key, null as never);
  (classes.values[slot] ??= emptyLike(origin))[MEMBERS].add(member);
}

function* classify(set: SetView, finish: (classes: Classes) => unknown): Walk {
  const classes: Classes = newTable();
  for (const slot of slotsOf(set[MEMBERS])) {
    const member = set[MEMBERS].keys[slot];
    addToClass(classes, yield member, member, set);
  }
  return finish(classes);
}

/** Two members are in one class if a path of pairs that are related both ways joins them. */
function connect(set: SetView, related: Fn): Classes {
  const members = set[MEMBERS].listKeys();
  const parents = members.map((_, index) => index);
  const root = (index: number) => {
    while (parents[index] !== index) {
      parents[index] = parents[parents[index]];
      index = parents[index];
    }
    return index;
  };
  members.forEach((left, i) => {
    for (let j = i + 1; j < members.length; j++) {
      if (truthy(related(left, members[j])) && truthy(related(members[j], left)))
        parents[root(j)] = root(i);
    }
  });
  const classes: Classes = newTable();
  members.forEach((member, index) => addToClass(classes, root(index), member, set));
  return classes;
}

function setOfSets(classes: Classes): unknown {
  const sets = newTable<unknown, null>();
  for (const set of classes.values) sets.add(set);
  return links.set(sets);
}

/** Splitting a Set into smaller ones. */
export abstract class Dividing<T> {
  declare readonly [MEMBERS]: Table<T, null>;

  /**
   * `classify`: a Hash from each answer of the block to the Set of members that got it.
   * @example RubySet.of(1, 2, 3).classify((n) => n % 2) // => {1 => Set[1, 3], 0 => Set[2]}
   */
  classify(): Enumerator<T, Pending<"classify", T>>;
  classify<K>(block: Block<T, K>): RubyHash<K, RubySet<T>>;
  classify(block?: unknown): unknown {
    const source = walkSource(() => classify(this, (classes) => links.hash(classes)));
    return runSource(this, { name: "classify", answer: "judged" }, block, source);
  }

  /**
   * `divide`: a Set of Sets: of members that get one answer from a block of one parameter, or that
   * a block of two connects.
   * @example RubySet.of(1, 2, 4).divide((a, b) => Math.abs(a - b) === 1) // => Set[Set[1, 2], Set[4]]
   */
  divide(): Enumerator<T, RubySet<RubySet<T>>>;
  divide(block: (member: T, other: T) => unknown): RubySet<RubySet<T>>;
  divide(block?: unknown): unknown {
    const given = judgedBlock(this, "divide", block);
    if (given && (lambdaArity(given) ?? given.length) === 2) return setOfSets(connect(this, given));
    const source = walkSource(() => classify(this, setOfSets));
    return runSource(this, { name: "divide", answer: "judged" }, given, source);
  }
}
