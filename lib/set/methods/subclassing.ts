import { yieldOne } from "../../core/blocks/blocks";
import { isObject, methodOf, type Fn } from "../../core/objects/kinds";
import { handWritten } from "../../core/objects/modules";
import { judgedBlock } from "../../enumerable/iteration/yielding";
import { links } from "../../enumerable/links";
import type { Each } from "../../enumerable/types";
import { checkEnumerable, eachOperand, membersOf } from "../inside";
import type { RubySet } from "../ruby-set";

/** The methods that Set's others are made of, for a subclass. */
const HOOKS = [
  "add",
  "delete",
  "include",
  "each",
  "size",
  "merge",
  "subtract",
  "clear",
  "replace",
  "toA",
];

const create = (set: RubySet, elements?: Each) => (set.constructor as typeof RubySet).new(elements);

const isSibling = (set: object, other: unknown) =>
  isObject(other) && other.constructor === set.constructor;

/** Ruby goes through an operand's own `each`, even if it is a Set. */
const eachOf = (operand: unknown, visit: (element: unknown) => unknown) =>
  eachOperand(handWritten(operand, "each") ? links.toEnum(operand, []) : operand, visit);

/**
 * Ruby puts a module between Set and its subclasses, so that an `add` or an `each` of theirs is
 * used by the other methods too. This does the same, once a subclass overrides one of those.
 */
export function honourOverrides(set: RubySet, Base: typeof RubySet): void {
  let prototype = Object.getPrototypeOf(set) as object;
  if (!HOOKS.some((name) => handWritten(set, name))) return;
  while (Object.getPrototypeOf(prototype) !== Base.prototype)
    prototype = Object.getPrototypeOf(prototype) as object;
  if (prototype === layer) return;
  Object.setPrototypeOf(prototype, (layer ??= makeLayer(Base.prototype)));
}

let layer: object | undefined;

function makeLayer(core: RubySet): object {
  const deleting = (name: "deleteIf" | "keepIf", doomed: "select" | "reject") =>
    function (this: RubySet, block?: Fn) {
      if (!block) return this.toEnum(name, () => this.size());
      this[doomed](block).each((member) => this.delete(member));
      return this;
    };
  const orNil = (name: "deleteIf" | "keepIf", shown: string) =>
    function (this: RubySet, block?: Fn) {
      if (!block) return this.toEnum(shown, () => this.size());
      const size = this.size();
      return this[name](block).size() === size ? null : this;
    };
  const relating = (
    name: `is${"" | "Proper"}${"Sub" | "Super"}set`,
    holds: (set: RubySet, theirs: RubySet) => boolean,
  ) =>
    function (this: RubySet, other: RubySet) {
      const theirs = !isSibling(this, other) && membersOf(other);
      return theirs ? holds(this, links.set(theirs)) : core[name].call(this, other);
    };
  const methods: ThisType<RubySet> & Record<string, (...args: never[]) => unknown> = {
    merge(...others: Each[]) {
      for (const other of others) {
        if (isSibling(this, other)) core.merge.call(this, other);
        else eachOf(other, (element) => this.add(element));
      }
      return this;
    },
    replace(other: Each) {
      if (isSibling(this, other)) return core.replace.call(this, other);
      checkEnumerable(other);
      return this.clear().merge(other);
    },
    subtract(other: Each) {
      eachOf(other, (element) => this.delete(element));
      return this;
    },
    or(other: Each) {
      return this.dup().merge(other);
    },
    minus(other: Each) {
      return this.dup().subtract(other);
    },
    and(other: Each) {
      const result = create(this);
      const theirs = membersOf(other);
      if (theirs && theirs.size > this.size())
        eachOf(this, (member) => theirs.has(member) && result.add(member));
      else eachOf(other, (element) => this.include(element) && result.add(element));
      return result;
    },
    xor(other: Each) {
      const result = create(this, other);
      eachOf(this, (member) => result.tryDelete(member) || result.add(member));
      return result;
    },
    tryAdd(member: unknown) {
      return this.include(member) ? null : this.add(member);
    },
    tryDelete(member: unknown) {
      return this.include(member) ? this.delete(member) : null;
    },
    deleteIf: deleting("deleteIf", "select"),
    keepIf: deleting("keepIf", "reject"),
    rejectBang: orNil("deleteIf", "reject!"),
    selectBang: orNil("keepIf", "select!"),
    flatten() {
      return create(this).tap((flat) =>
        eachOf(core.flatten.call(this.toSet()), (member) => flat.add(member)),
      );
    },
    classify(block?: Fn) {
      if (!block) return core.classify.call(this, block!);
      const fill = (members: unknown[]) =>
        members.reduce((set: RubySet, member) => set.add(member), create(this));
      return this.groupBy(block).transformValues(fill);
    },
    mapBang(block?: Fn) {
      const given = judgedBlock(this, "collect!", block);
      if (!given) return this.toEnum("collect!", () => this.size());
      const mapped = create(this);
      // Ruby fills it with `<<`, which a subclass's `add` does not replace.
      this.each((member) => core.add.call(mapped, yieldOne(given, member)));
      return this.replace(mapped);
    },
    isSubset: relating("isSubset", (set, theirs) => set.size() <= theirs.size() && set.all(theirs)),
    isProperSubset: relating(
      "isProperSubset",
      (set, theirs) => set.size() < theirs.size() && set.all(theirs),
    ),
    isSuperset: relating(
      "isSuperset",
      (set, theirs) => set.size() >= theirs.size() && theirs.all(set),
    ),
    isProperSuperset: relating(
      "isProperSuperset",
      (set, theirs) => set.size() > theirs.size() && theirs.all(set),
    ),
    join(separator?: string) {
      return this.toA().join(separator);
    },
    equals(other: unknown) {
      const theirs = isSibling(this, other) ? undefined : membersOf(other);
      if (!theirs) return core.equals.call(this, other);
      return theirs.size === this.size() && theirs.every((member) => this.include(member));
    },
  };
  const made = Object.create(core) as object;
  // Each alias of a method goes with it. They pass for the user's, so `to_enum` reads them as such.
  for (const name of Object.getOwnPropertyNames(core)) {
    const original = Object.keys(methods).find(
      (key) => methodOf(core, key) === Object.getOwnPropertyDescriptor(core, name)!.value,
    );
    if (original)
      Object.defineProperty(made, name, {
        value: methods[original],
        writable: true,
        configurable: true,
      });
  }
  return made;
}
