import { Enumerator } from "ruby-enumerable";
import type { Block } from "../../../../transpiler/prelude/modules";
import { definitionOf } from "../../../../transpiler/watch/reflection";
import type { CallSite, LineSite, LoopSite, Span } from "../../../../transpiler/watch/sites";
import type { Frame, LoopWatcher, Perform, Watcher } from "../../../../transpiler/watch/watcher";
import type { Kind, Step } from "../../steps/recording";
import type { Journal } from "../journal";
import { canWatchBlock, feedsBlock, isExternal, isOfCollection } from "./calls";
import { Stages, type Call, type Station } from "./stages";
import { Viewer, type Position } from "./viewer";

/** Watching takes more of JavaScript's stack, so it ends before that can run out. A method takes two levels. */
const DEPTH_LIMIT = 200;

/** The steps of a stage that are marked where the program is, and not where the stage was called. */
const IN_BLOCK: ReadonlySet<Kind> = new Set([
  "block",
  "answer",
  "break",
  "escape",
  "again",
  "exit",
]);
const AT_YIELD: ReadonlySet<Kind> = new Set(["yield", "reply", "pause", "resume", "stop"]);

const READ_AHEAD =
  "JavaScript cannot pause this source, so the first value that is asked of it runs it to its end. Ruby would pause it at each yield. The values are the same.";

const UNWATCHED_LOOP: LoopWatcher = { testing() {}, tested: (goesOn) => goesOn, left() {} };

const isWithin = ([from, to]: Span, outer: Span) => outer[0] <= from && to <= outer[1];

/** Turns what a watched Ruby program reports into steps, each with its place and its variables. */
export class Follower implements Watcher {
  readonly #journal: Journal;
  readonly #viewer = new Viewer();
  readonly #stages: Stages;
  #here: Position | undefined;
  #program: Frame | undefined;
  /** The innermost call that is under way. */
  #call: Call | undefined;
  /** The block that a stage has just given values, until it starts. */
  #given: { position: Position } | undefined;
  #depth = 0;

  constructor(journal: Journal) {
    this.#journal = journal;
    this.#stages = new Stages(journal, this.#viewer);
    journal.show = (value) => this.#viewer.text(value);
    journal.locate = (step) => {
      const position = this.#positionOf(step);
      return position ? { span: position.span, scopes: this.#viewer.scopesAt(position) } : {};
    };
  }

  line(frame: Frame, { kind, span }: LineSite): void {
    if (this.#journal.idle) return;
    this.#here = { frame, span };
    this.#journal.mark(kind);
  }

  enter(frame: Frame, span: Span): void {
    if (this.#viewer.isLooking) this.#viewer.refuse();
    if (this.#journal.idle) return;
    const given = this.#given;
    this.#given = undefined;
    // A `for` has no frame of its own, and its head has just assigned its variable.
    this.#here = { frame, span, isOver: frame.site.head !== span };
    if (frame.site.shared) [this.#program, this.#viewer.shared] = [frame, frame.site.shared];
    if (given?.position.span[0] === span[0]) {
      // Only now do its parameters have their values.
      given.position = this.#here;
      this.#journal.amend();
    } else if (frame.site.kind === "block") this.#journal.mark("enter");
  }

  method(frame: Frame, block: Block | null, run: (block: Block | null) => unknown): unknown {
    if (this.#viewer.isLooking) return this.#viewer.standIn(frame);
    if (this.#journal.idle) return run(block);
    const { self, site } = frame;
    const [outer, call] = [this.#here, this.#callOf(frame)];
    this.#here = { frame, span: site.head };
    if (call?.station) {
      this.#journal.mark("enter");
      return this.#within(outer, () => run(block));
    }

    const station = call
      ? this.#stages.open(call)
      : this.#stages.openMethod(self, site.name, this.#call?.station);
    // Enumerable's own block has no text to step through, so what it is given shows as a yield.
    const yields = !call && block && site.name === "each";
    if (yields && this.#isPulling) this.#journal.report({ type: "caveat", text: READ_AHEAD });
    Object.assign(station, { home: this.#here, body: site.span });
    station.note("call");
    return this.#within(outer, () => {
      const result = this.#journal.during(station.stage, "call", () =>
        run(yields ? this.#yielding(station, block) : block),
      );
      station.home = { ...this.#here!, frame, isOver: true };
      station.note("return", [result]);
      this.#stages.answered(station, result, call?.site.span[0]);
      return result;
    });
  }

  call(
    frame: Frame,
    site: CallSite,
    receiver: unknown,
    args: unknown[],
    block: Block | null,
    perform: Perform,
  ): unknown {
    if (this.#journal.idle) return perform(receiver, args, block);
    const call: Call = { site, receiver, args, position: { frame, span: site.span } };
    const outer = this.#call;
    const isStage =
      site.form === "for" ||
      isOfCollection(receiver, site) ||
      (block !== null && feedsBlock(site, () => this.#stages.labelOf(call)));
    this.#call = call;
    try {
      return this.#within(this.#here, () =>
        isStage ? this.#asStage(call, block, perform) : this.#plainly(call, block, perform),
      );
    } finally {
      this.#call = outer;
    }
  }

  loop(frame: Frame, { label, head, condition, isUntil, canPause }: LoopSite): LoopWatcher {
    if (this.#journal.idle) return UNWATCHED_LOOP;
    const station = canPause ? undefined : this.#stages.add(label, undefined, true);
    if (station) station.home = { frame, span: head };
    station?.note("call");
    let isOver = false;
    return {
      testing: () => void (this.#here = { frame, span: condition }),
      tested: (goesOn) => {
        isOver = !goesOn;
        this.#here = { frame, span: condition, isOver: true };
        this.#journal.mark(goesOn ? "again" : "exit", [String(goesOn !== isUntil)], station?.stage);
        return goesOn;
      },
      left: () => void (isOver || station?.note("stop")),
    };
  }

  /** The program has run to its end, with this result. */
  finish(result: unknown): unknown {
    const end = this.#program!.site.span[1];
    this.#here = { frame: this.#program!, span: [end, end] };
    return result;
  }

  /** What runs from now on, such as the `inspect` of the result, takes no steps. */
  release(): void {
    this.#journal.idle = true;
    this.#stages.release();
  }

  /** Whether the innermost call takes one value at a time from an Enumerator. */
  get #isPulling(): boolean {
    return this.#call !== undefined && isExternal(this.#call.receiver, this.#call.site);
  }

  /** The call in the text that has led straight to this method, if one has. */
  #callOf({ self, site }: Frame): Call | undefined {
    const call = this.#call;
    if (!call || call.isEntered || call.receiver !== self) return undefined;
    const meant = definitionOf(self, call.site.name);
    call.isEntered = meant !== undefined && meant === definitionOf(self, site.name);
    return call.isEntered ? call : undefined;
  }

  /** Runs some work, and is back at `position` after it. After an error, it stays where that arose. */
  #within<R>(position: Position | undefined, work: () => R): R {
    if (this.#depth >= DEPTH_LIMIT) this.#journal.cut();
    this.#depth++;
    try {
      const result = work();
      this.#here = position;
      return result;
    } finally {
      this.#depth--;
    }
  }

  /** A call such as `3.times` turns out to be a stage only when it answers an Enumerator. */
  #plainly(call: Call, block: Block | null, perform: Perform): unknown {
    const result = perform(call.receiver, call.args, block);
    if (call.station || !this.#stages.isNew(result)) return result;
    const station = this.#stages.open(call);
    station.note("defer");
    this.#stages.answered(station, result);
    return result;
  }

  #asStage(call: Call, block: Block | null, perform: Perform): unknown {
    const { site, receiver, args } = call;
    const journal = this.#journal;
    const station = this.#stages.open(call);
    const isSource = receiver === Enumerator && site.name === "new";
    if (isSource) station.body = site.block;
    station.note("call", isExternal(receiver, site) ? args : []);
    const count = journal.count;
    let given = block;
    if (block && canWatchBlock(receiver, site))
      given = isSource ? this.#source(block) : this.#watched(call, block);
    const result = journal.during(station.stage, "call", () => perform(receiver, args, given));
    if (this.#stages.isNew(result) && journal.count === count) journal.defer();
    else station.note("return", [result]);
    this.#stages.answered(station, result, site.span[0]);
    return result;
  }

  /** A proxy keeps all that the library asks of a block, such as how many parameters it has. */
  #watched({ site, position: { frame }, station }: Call, block: Block): Block {
    const apply = (_: Block, self: unknown, values: unknown[]) => {
      if (this.#viewer.isLooking) this.#viewer.refuse();
      if (this.#journal.idle) return block.apply(self, values);
      return this.#within(this.#here, () => {
        const given = { position: (this.#here = { frame, span: site.block ?? site.span }) };
        station!.note("block", values);
        this.#given = given;
        const answer = this.#journal.during(station!.stage, "block", () =>
          block.apply(self, values),
        );
        this.#given = undefined;
        this.#here = { ...given.position, isOver: true };
        if (site.form !== "for") station!.note("answer", [answer]);
        return answer;
      });
    };
    return new Proxy(block, { apply });
  }

  /** The block of `Enumerator.new`. One that did not become a generator runs ahead under `next`. */
  #source(block: Block): Block {
    if (Symbol.toStringTag in block) return block;
    const apply = (_: Block, self: unknown, values: unknown[]) => {
      if (this.#isPulling) this.#journal.report({ type: "caveat", text: READ_AHEAD });
      return block.apply(self, values);
    };
    return new Proxy(block, { apply });
  }

  #yielding(station: Station, block: Block): Block {
    const apply = (_: Block, self: unknown, values: unknown[]) => {
      station.note("yield", values);
      return this.#within(this.#here, () => block.apply(self, values));
    };
    return new Proxy(block, { apply });
  }

  #positionOf({ kind, stage }: Pick<Step, "kind" | "stage">): Position | undefined {
    const here = this.#here;
    const station = this.#stages.all.get(stage ?? -1);
    if (!station || IN_BLOCK.has(kind)) return here;
    if (kind === "yield" && here && station.body && isWithin(here.span, station.body))
      station.yieldedAt = here;
    return (AT_YIELD.has(kind) ? station.yieldedAt : undefined) ?? station.home ?? here;
  }
}
