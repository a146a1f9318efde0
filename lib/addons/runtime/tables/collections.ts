import { itemOf, takeBlock, yieldOne } from "../../../core/blocks/blocks";
import { lambda } from "../../../core/blocks/lambda";
import { checkArity } from "../../../core/errors/failures";
import { isFloat } from "../../../core/numbers/numeric";
import type { Fn } from "../../../core/objects/kinds";
import { BUILT_IN } from "../../../core/objects/modules";
import { sym, toName } from "../../../core/objects/names";
import { float } from "../../../core/protocols/coercion";
import { callSignature } from "../../../dispatch/calling";
import { tableFor } from "../../../dispatch/lookup";
import { Signature, type MethodGroup } from "../../../dispatch/method-table";
import {
  ARRAY,
  ENUMERABLE,
  HASH,
  RANDOM,
  RANDOM_CLASS,
  RANGE,
} from "../../../dispatch/tables/collections";
import { ANY } from "../../../dispatch/tables/objects";
import { CallbackSource } from "../../../enumerable/iteration/callback-source";
import { walkSource, type Walk } from "../../../enumerable/iteration/source";
import { judgedBlock } from "../../../enumerable/iteration/yielding";
import { links } from "../../../enumerable/links";
import { Enumerator } from "../../../enumerator/enumerator";
import { toSizer } from "../../../enumerator/generators";
import { Lazy, lazyOf } from "../../../enumerator/lazy";
import { Origin } from "../../../enumerator/origin";
import type { Random } from "../../../random/random";
import { Range } from "../../../range/range";
import { callMain } from "../call-main";
import { Definition, type Arguments } from "../definition";
import { dispatch, findMethod } from "../dispatch";
import { boxed, hasOnlyIntegers, isPlainFloat } from "../floats";
import { withKeywords } from "../keywords";
import { extend } from "../layers";
import { Site, takesOurNames } from "../site";

// The collections' methods that make Floats, or that take the name of a method.

function sum(receiver: unknown, ...args: unknown[]): unknown {
  const block = judgedBlock(receiver, "sum", takeBlock(args));
  const initial = args.length === 0 ? args : [boxed(args[0])];
  if (block) {
    const arity = block.length;
    return callMain(receiver, "sum", initial, (value) => boxed(yieldOne(block, value, arity)));
  }
  const isExact = receiver instanceof Range || hasOnlyIntegers(receiver);
  return callMain(receiver, "sum", initial, isExact ? undefined : boxing);
}

/** A trace leaves out a block that is the library's own. */
const boxing = Object.assign((value: unknown) => boxed(value), { [BUILT_IN]: true });

function inject(receiver: unknown, ...args: unknown[]): unknown {
  const block = takeBlock(args);
  checkArity(args.length, block ? 0 : 1, 2);
  if (block && args.length < 2) return callMain(receiver, "inject", args, block);
  const name = toName(args.pop());
  const isExact =
    ["+", "-", "*"].includes(name) && hasOnlyIntegers(args) && hasOnlyIntegers(receiver);
  if (isExact && !(findMethod(0, name) instanceof Definition)) {
    return callMain(receiver, "inject", [...args, sym(name)]);
  }
  const site = new Site(name, 1);
  return callMain(receiver, "inject", args, (memo, element) => {
    const direct = site.direct(memo);
    return direct ? direct(memo, element) : site.call(memo, [element]);
  });
}

function toEnum(receiver: unknown, ...args: unknown[]): unknown {
  const list = [...args];
  const sizeBlock = takeBlock(list);
  const name = list.length > 0 ? toName(list.shift()) : "each";
  const method = findMethod(receiver, name);
  const table = tableFor(receiver);
  const listed = takesOurNames() ? table.getEither(name) : table.get(name);
  // On a Lazy, the name of a stage stands for the eager method.
  const isMains =
    (method ?? listed) === listed || (receiver instanceof Lazy && method instanceof Signature);
  if (listed && isMains) return links.toEnum(receiver, args);
  const size = toSizer(sizeBlock, receiver, list);
  function open(more: Arguments) {
    const all = [...list, ...more];
    if (method instanceof Definition && method.isGenerator)
      return walkSource(() => method.enter(receiver, all, undefined) as Walk);
    return new CallbackSource(
      (emit) => dispatch(receiver, name, all, (...values) => emit(itemOf(values)), true),
      sizeBlock && (() => size(false)),
    );
  }
  const origin = new Origin(receiver, { name, args: list, size, byName: true }, open);
  return receiver instanceof Lazy ? lazyOf(origin) : new Enumerator(origin);
}

/** A range of plain Floats steps in RubyFloats if its step is one. */
function stepRange(name: string) {
  return (range: Range, ...args: unknown[]) => {
    const block = takeBlock(args);
    const hasFloat = isPlainFloat(range.begin()) || isPlainFloat(range.end());
    const stepped = hasFloat
      ? new Range(boxed(range.begin()), boxed(range.end()), range.excludeEnd())
      : range;
    const result = callSignature(
      stepped,
      tableFor(stepped),
      RANGE.get(name)!,
      args.map(boxed),
      block,
    );
    return block ? range : result;
  };
}

function rand(random: Pick<Random, "rand">, bound?: unknown): unknown {
  const isFloatRange = bound instanceof Range && [bound.begin(), bound.end()].some(isFloat);
  const result = random.rand(boxed(bound) as undefined);
  return bound === undefined || isFloatRange ? float(result) : result;
}

const shuffling =
  (name: string) =>
  (array: unknown, ...args: unknown[]) =>
    callSignature(array, tableFor(array), ARRAY.get(name)!, withKeywords(args));

const enumerating: MethodGroup = {
  arity: [0, Infinity],
  block: "optional",
  functions: { to_enum: toEnum, enum_for: toEnum },
};

extend(ANY, enumerating);
extend(
  ENUMERABLE,
  enumerating,
  { arity: [0, 1], block: "optional", functions: { sum } },
  { arity: [0, Infinity], block: "optional", functions: { inject, reduce: inject } },
);
extend(ARRAY, {
  arity: [0, Infinity],
  functions: {
    sample: shuffling("sample"),
    shuffle: shuffling("shuffle"),
    "shuffle!": shuffling("shuffle!"),
  },
});
extend(HASH, {
  arity: 0,
  functions: { to_proc: (hash: unknown) => lambda(callMain(hash, "to_proc", []) as Fn, 1) },
});
extend(
  RANGE,
  { arity: [0, 1], block: "or enumerator", functions: { step: stepRange("step") } },
  { arity: 1, block: "or enumerator", functions: { "%": stepRange("%") } },
);
for (const table of [RANDOM, RANDOM_CLASS]) extend(table, { arity: [0, 1], functions: { rand } });
