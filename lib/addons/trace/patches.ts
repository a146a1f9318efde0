import type { Fn } from "../../core/objects/kinds";
import { defineMethod, isBuiltIn } from "../../core/objects/modules";
import { ORIGIN } from "../../enumerable/iteration/method";
import type { Source } from "../../enumerable/iteration/source";
import { SOURCE } from "../../enumerable/iteration/source-of";
import type { Enumerator } from "../../enumerator/enumerator";
import { Lazy } from "../../enumerator/lazy";
import { StageOrigin } from "../../enumerator/lazy-pipeline";
import { TappedStage, type Tap } from "./taps";

/**
 * Gives objects hidden methods of their own, and takes them away again. Unlike a proxy, that leaves
 * every identity as it is.
 */
export class Patches {
  readonly #repairs: (() => void)[] = [];

  /** Has an Enumerator report what it yields, whoever reads it. */
  tapYields(enumerator: Enumerator, tap: Tap): void {
    const origin = enumerator[ORIGIN];
    const isStaged = origin instanceof StageOrigin;
    if (isStaged) {
      const tapped = new StageOrigin(origin.receiver, origin.call, () => {
        const { stage, block } = origin.start();
        return { stage: new TappedStage(stage, tap), block };
      });
      this.#restoreLater(enumerator, ORIGIN);
      Object.defineProperty(enumerator, ORIGIN, { value: tapped, configurable: true });
    }
    // A Lazy's values go one way: what its `yield` evaluates to tells the reader nothing.
    const reports = { yields: !isStaged, replies: !(enumerator instanceof Lazy) };
    this.intercept(enumerator, SOURCE, (open, args) => tap.source(open(args) as Source, reports));
  }

  /** The stand-in passes for the method: as a generator function, and as the library's own. */
  intercept(
    object: object,
    name: PropertyKey,
    handle: (perform: (args: unknown[]) => unknown, args: unknown[]) => unknown,
  ): void {
    const method = Reflect.get(object, name) as Fn;
    const value = new Proxy(method, {
      apply(_, self, args: unknown[]) {
        const perform = (given: unknown[]) => method.apply(self, given);
        return self === object ? handle(perform, args) : perform(args);
      },
    });
    this.#restoreLater(object, name);
    if (isBuiltIn(method)) defineMethod({ prototype: object }, name, value);
    else Object.defineProperty(object, name, { value, writable: true, configurable: true });
  }

  undo(): void {
    for (const repair of this.#repairs.splice(0).reverse()) repair();
  }

  #restoreLater(object: object, name: PropertyKey): void {
    const before = Object.getOwnPropertyDescriptor(object, name);
    this.#repairs.push(() =>
      before ? Reflect.defineProperty(object, name, before) : Reflect.deleteProperty(object, name),
    );
  }
}
