import { yieldOne } from "../core/blocks/blocks";
import { StopIteration } from "../core/errors/errors";
import { checkArity } from "../core/errors/failures";
import { isClass, methodOf, type Fn } from "../core/objects/kinds";
import { toInteger } from "../core/protocols/coercion";
import { isNil } from "../core/protocols/truth";
import { canonical } from "../core/storage/key-index";
import { CallbackSource, refuseAsync } from "../enumerable/iteration/callback-source";
import { unknownSize, type Size, type Sizer } from "../enumerable/iteration/sizes";
import {
  isGeneratorFunction,
  walkSource,
  type Source,
  type Walk,
} from "../enumerable/iteration/source";
import { Origin } from "./origin";
import { yielderTo } from "./yielder";

/** A size as a user gives it: a number, `null`, or a function that is asked when it is needed. */
export type SizeSpec = Size | (() => Size) | { call(): Size };

/** Stands in `inspect` for the block of `Enumerator.new`. */
export class Generator {}

/** Stands in `inspect` for the block of `Enumerator.produce`. */
export class Producer {}

/** Reads a {@link SizeSpec}. A function gets `args`, and `receiver` as its `this`. */
export function toSizer(size: unknown, receiver?: unknown, args: readonly unknown[] = []): Sizer {
  if (isClass(size)) toInteger(size);
  const call =
    typeof size === "function" ? (size as Fn).bind(receiver) : methodOf(size, "call")?.bind(size);
  if (call) return (certain) => (certain ? null : ((call(...args) ?? null) as Size));
  if (isNil(size)) return unknownSize;
  const fixed = canonical(size) === Infinity ? Infinity : toInteger(size);
  return () => fixed;
}

/** The iteration of a generator function, or of a callback that takes a Yielder first. */
export function blockSource(block: Fn, args: readonly unknown[], size?: () => Size): Source {
  if (isGeneratorFunction(block)) return walkSource(() => block(...args));
  return new CallbackSource((emit) => block(yielderTo(emit), ...args), size);
}

export function generatorOrigin(block: Fn, sizeSpec: unknown): Origin {
  refuseAsync(block);
  const size = toSizer(sizeSpec);
  const open = (args: readonly unknown[]) => blockSource(block, args, () => size(false));
  return new Origin(new Generator(), { name: "each", size }, open);
}

/** What `loop` and `produce` answer when this is raised in them. */
export function resultOf(error: unknown): unknown {
  if (error instanceof StopIteration) return error.result;
  throw error;
}

function* produce(initial: readonly unknown[], block: Fn): Walk {
  const arity = block.length;
  try {
    for (
      let value = initial.length > 0 ? initial[0] : block(null);
      ;
      value = yieldOne(block, value, arity)
    ) {
      yield value;
    }
  } catch (error) {
    return resultOf(error);
  }
}

/** Without `size:` Ruby answers Infinity, though the block may well end it with StopIteration. */
const assumedEndless: Sizer = (certain) => (certain ? null : Infinity);

export function producerOrigin(initial: readonly unknown[], block: Fn, sizeSpec: unknown): Origin {
  refuseAsync(block);
  const size = sizeSpec === undefined ? assumedEndless : toSizer(sizeSpec);
  return new Origin(new Producer(), { name: "each", size }, (args) => {
    checkArity(args.length, 0, 0);
    return walkSource(() => produce(initial, block));
  });
}
