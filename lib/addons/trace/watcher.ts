import { NO_BLOCK } from "../../core/blocks/blocks";
import { RubyTypeError } from "../../core/errors/errors";
import { className } from "../../core/objects/class-names";
import { isClass, type Fn } from "../../core/objects/kinds";
import { isBuiltIn } from "../../core/objects/modules";
import { snakeName } from "../../core/objects/names";
import { findSignature } from "../../dispatch/lookup";
import type { Signature } from "../../dispatch/method-table";
import { Enumerable } from "../../enumerable/enumerable";
import { ORIGIN } from "../../enumerable/iteration/method";
import { copyOf } from "../../enumerable/mixins/kernel";
import { Enumerator } from "../../enumerator/enumerator";
import { Generator, Producer } from "../../enumerator/generators";
import { Range } from "../../range/range";
import { Patches } from "./patches";
import type { Recorder } from "./recorder";
import { Tap } from "./taps";

/** The library calls these on any value that it is given, and they move nothing along a chain. */
const UNTRACED = new Set(
  `constructor inspect toS toString toJSON toAry toHash size length hash eql equals compare
   caseEquals isSame isFrozen`.split(/\s+/),
);

/** These are called again and again on one Enumerator, so each is one stage for all its calls. */
const EXTERNAL = new Set(["next", "peek", "nextValues", "peekValues", "feed", "rewind"]);

function methodNames(object: object): Set<string> {
  const names = new Set<string>();
  let owner = Object.getPrototypeOf(object) as object;
  for (; Object.getPrototypeOf(owner) !== null; owner = Object.getPrototypeOf(owner) as object) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const isField = Object.prototype.propertyIsEnumerable.call(object, name);
      if (typeof value === "function" && !isField && !UNTRACED.has(name)) names.add(name);
    }
  }
  return names;
}

/** Whether the last argument is the block, and not a pattern or a value that is a function. */
function endsInBlock(args: unknown[], signature: Signature | undefined): boolean {
  const last = args.at(-1);
  if (typeof last !== "function" || !signature?.takesBlock) return false;
  return args.length > signature.min && (signature.enumerates || !isClass(last));
}

function constructorOf(collection: object): string | undefined {
  const receiver = collection instanceof Enumerator && collection[ORIGIN].receiver;
  if (receiver instanceof Producer) return "Enumerator.produce";
  return receiver instanceof Generator ? `${className(collection)}.new` : undefined;
}

/** Follows a chain from object to object, patching the methods of each until the trace ends. */
export class Watcher {
  readonly #recorder: Recorder;
  readonly #watched = new Set<object>();
  readonly #patches = new Patches();
  #chains = 0;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  /** Starts a chain, unless this is in the middle of another. Answers what to chain on. */
  watch(collection: object): object {
    const recorder = this.#recorder;
    if (recorder.idle || recorder.activity || this.#watched.has(collection)) return collection;
    const isClosed = !Object.isExtensible(collection);
    if (isClosed && collection.constructor !== Range) {
      throw new RubyTypeError(
        `can't watch frozen ${className(collection)}: watch an Enumerator of it, from toEnum()`,
      );
    }
    if (!recorder.admits("call", this.#chains++)) return collection;
    const label = constructorOf(collection) ?? recorder.describe([collection])[0];
    // Every Range is frozen, but it is only its ends, so an equal one can stand for it.
    const subject = isClosed ? copyOf(collection) : collection;
    this.#follow(subject, new Tap(recorder, recorder.addStage(label, null)), label);
    return isClosed ? Object.freeze(subject) : subject;
  }

  release(): void {
    this.#recorder.idle = true;
    this.#patches.undo();
    this.#watched.clear();
  }

  /** `shown` is the text by which the trace knows the collection. */
  #follow(collection: object, tap: Tap, shown: string | undefined): void {
    const recorder = this.#recorder;
    let receiver = tap.stage;
    /** A collection that has changed starts a new chain, so that each call has it as it was then. */
    const stageOfReceiver = () => {
      const [text] = collection instanceof Enumerator ? [] : recorder.describe([collection]);
      if (text !== undefined && text !== shown) receiver = recorder.addStage((shown = text), null);
      return receiver;
    };
    this.#watched.add(collection);
    const shared = new Map<string, Tap>();
    for (const name of methodNames(collection)) {
      this.#patches.intercept(collection, name, (perform, args) => {
        const { idle, activity } = recorder;
        const isStage = !idle && (!activity || EXTERNAL.has(name));
        if (!isStage || !recorder.admits("call")) return perform(args);
        const signature = findSignature(collection, name, true);
        const hasBlock = endsInBlock(args, signature);
        const given = hasBlock || args.at(-1) === NO_BLOCK ? args.slice(0, -1) : args;
        const label = this.#label(
          signature?.name ?? snakeName(name),
          EXTERNAL.has(name) ? [] : given,
        );
        const own =
          shared.get(name) ?? new Tap(recorder, recorder.addStage(label, stageOfReceiver()));
        if (EXTERNAL.has(name)) shared.set(name, own);
        own.note("call", given);
        const block = args.at(-1) as Fn;
        const isUsers = hasBlock && !isBuiltIn(block);
        return this.#call(own, () => perform(isUsers ? [...given, own.block(block)] : args));
      });
    }
    if (collection instanceof Enumerator) this.#patches.tapYields(collection, tap);
  }

  #label(name: string, args: unknown[]): string {
    return args.length === 0 ? name : `${name}(${this.#recorder.describe(args).join(", ")})`;
  }

  #call(tap: Tap, perform: () => unknown): unknown {
    const { steps, activity } = this.#recorder;
    const count = steps.length;
    const result = this.#recorder.during(tap.stage, "call", perform);
    const isNext =
      !activity &&
      result instanceof Enumerable &&
      Object.isExtensible(result) &&
      !this.#watched.has(result);
    if (isNext && result instanceof Enumerator && steps.length === count) {
      this.#recorder.defer();
    } else {
      tap.note("return", [result]);
    }
    if (isNext && !this.#recorder.truncated) this.#follow(result, tap, steps.at(-1)!.values[0]);
    return result;
  }
}
