import { Enumerator } from "ruby-enumerable";
import { Patches } from "../../../../lib/addons/trace/patches";
import { Tap } from "../../../../lib/addons/trace/taps";
import { isModule, main } from "../../../../transpiler/watch/reflection";
import type { CallSite } from "../../../../transpiler/watch/sites";
import type { Journal } from "../journal";
import { goesThroughEach, isExternal, isOfCollection, labelOf } from "./calls";
import type { Position, Viewer } from "./viewer";

/** A stage of the picture, and where its steps are marked. */
export class Station extends Tap {
  /** The stage that it reads from. */
  upstream?: Station;
  /** The object whose own `each` it stands for. */
  eachOf?: unknown;
  home?: Position;
  /** The code that yields for it, if the program has that: a block of `Enumerator.new`, or `each`. */
  body?: Position["span"];
  /** Where in that code it yielded last. */
  yieldedAt?: Position;
}

/** A call that is under way. */
export interface Call {
  readonly site: CallSite;
  readonly position: Position;
  readonly receiver: unknown;
  readonly args: unknown[];
  station?: Station;
  /** Whether the method of the program's that it means has started. */
  isEntered?: boolean;
}

/** Makes the stages of a Ruby program, each after the one that it reads from. */
export class Stages {
  readonly all = new Map<number, Station>();
  readonly #patches = new Patches();
  readonly #enumerators = new WeakMap<object, Station>();
  readonly #external = new Map<string, Station>();
  /** What each call in the text answered last, for a call that is chained on it. */
  readonly #answers = new Map<number, { value: unknown; text: string; station: Station }>();

  constructor(
    readonly journal: Journal,
    readonly viewer: Viewer,
  ) {}

  add(label: string, receiver: Station | undefined, isLoop?: boolean): Station {
    const index = this.journal.addStage(label, receiver?.stage ?? null, isLoop);
    const station = Object.assign(new Station(this.journal, index), { upstream: receiver });
    this.all.set(index, station);
    return station;
  }

  labelOf({ site, receiver, args }: Call): string {
    const owner = isModule(receiver) && site.hasReceiver ? this.viewer.text(receiver) : "";
    const texts = args.map((value) => this.viewer.text(value));
    return `${owner}${owner && site.form !== "index" ? "." : ""}${labelOf(site, texts)}`;
  }

  /** Gives a call its stage. */
  open(call: Call): Station {
    const { site, receiver } = call;
    const source = this.#sourceOf(call);
    if (isExternal(receiver, site)) {
      const key = `${source!.stage} ${site.name}`;
      if (!this.#external.has(key)) this.#external.set(key, this.add(site.name, source));
      call.station = this.#external.get(key)!;
    } else call.station = this.add(this.labelOf(call), source, site.form === "for" || undefined);
    call.station.home = call.position;
    return call.station;
  }

  /** The stage for a method that the program defines but did not call by name, as `sort` calls `<=>`. */
  openMethod(self: unknown, name: string, caller: Station | undefined): Station {
    for (let at = caller; at && name === "each"; at = at.upstream)
      if (at.eachOf === self) return at;
    return this.add(name, self === main ? undefined : this.#start(self));
  }

  /** Whether a value is an Enumerator that no stage stands for yet. */
  isNew(value: unknown): value is Enumerator {
    return value instanceof Enumerator && !this.#enumerators.has(value);
  }

  /** Lets the chain go on from what a stage answered. `at` is where its call is written. */
  answered(station: Station, value: unknown, at?: number): void {
    if (this.isNew(value)) {
      this.#enumerators.set(value, station);
      if (Object.isExtensible(value)) this.#patches.tapYields(value, station);
    } else if (at !== undefined) {
      this.#answers.set(at, { value, text: this.viewer.text(value), station });
    }
  }

  release(): void {
    this.#patches.undo();
  }

  #sourceOf({ site, receiver, args, position }: Call): Station | undefined {
    const isFunction = !site.hasReceiver && !isOfCollection(receiver, site);
    if (isFunction || receiver === main || isModule(receiver)) return undefined;
    const source = this.#enumerators.get(receiver as object) ?? this.#chained(site, receiver);
    const start = source ?? Object.assign(this.#start(receiver), { home: position });
    if (!goesThroughEach(receiver, site, args)) return start;
    return Object.assign(this.add("each", start), { eachOf: receiver });
  }

  /** The stage of the call before this one, if what that answered is still as it was. */
  #chained({ after = -1 }: CallSite, receiver: unknown): Station | undefined {
    const last = this.#answers.get(after);
    this.#answers.delete(after);
    const isSame = last && last.value === receiver && last.text === this.viewer.text(receiver);
    return isSame ? last.station : undefined;
  }

  /** A chain starts with its receiver as it is now. */
  #start(receiver: unknown): Station {
    const station = this.add(this.viewer.text(receiver), undefined);
    this.answered(station, receiver);
    return station;
  }
}
