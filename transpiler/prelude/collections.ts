// Making collections. The library has `initialize` only as a part of `new`.
import { RubyArray, RubyHash, RubySet } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { keywords } from "./arguments";
import { yieldTo } from "./blocks";
import { refuse } from "./host";
import { provide, sendAbove } from "./methods";
import { core, infoOf, singletonOf, type Module } from "./modules";

/** Calls the library's own method, whatever a subclass has put in its place. */
const builtIn = (owner: Module, self: unknown, name: string, ...args: unknown[]) =>
  sendAbove(owner, self, name, args, null);

provide(
  RubyArray,
  {
    initialize(block, ...args) {
      // The elements that a block has made stay if it breaks.
      const made: unknown[] = [];
      let elements: unknown = made;
      builtIn(RubyArray, this, "concat");
      try {
        const making = block && ((index: unknown) => made[made.push(yieldTo(block, [index])) - 1]);
        elements = send(RubyArray, "new", args, making);
      } finally {
        builtIn(RubyArray, this, "replace", elements);
      }
      return this;
    },
  },
  "private",
);

provide(
  RubyHash,
  {
    initialize(block, ...args) {
      const model = send(RubyHash, "new", args, block) as RubyHash;
      if (block) builtIn(RubyHash, this, "default_proc=", block);
      else builtIn(RubyHash, this, "default=", model.default());
      return this;
    },
  },
  "private",
);

provide(
  RubySet,
  {
    initialize(block, ...args) {
      return builtIn(RubySet, this, "merge", send(RubySet, "new", args, block));
    },
  },
  "private",
);

provide(singletonOf(core.Enumerator), {
  // Alone among Ruby's methods, it takes any last Hash for its keywords.
  produce(block, ...args) {
    if (args.at(-1) instanceof RubyHash) args.push(...keywords((args.pop() as RubyHash).dup()));
    return sendAbove(singletonOf(core.Enumerator), this, "produce", args, block);
  },
});

for (const fixed of [core.Enumerator, core.Range])
  provide(
    fixed,
    { initialize_copy: () => refuse(`${infoOf(fixed).name}#initialize_copy`) },
    "private",
  );
