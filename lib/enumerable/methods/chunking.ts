import type { Block, Pattern } from "../../core/blocks/block-types";
import { asBlock, needBlock, pack, takeBlockAfterPattern, Values } from "../../core/blocks/blocks";
import { ArgumentError, RuntimeError } from "../../core/errors/errors";
import { checkArity } from "../../core/errors/failures";
import { append } from "../../core/errors/limits";
import type { Fn } from "../../core/objects/kinds";
import { sameOrEquals } from "../../core/protocols/equality";
import { matcherFor } from "../../core/protocols/patterns";
import { truthy } from "../../core/protocols/truth";
import { Store } from "../../core/storage/store";
import { symbolName } from "../../core/text/inspect-text";
import type { Enumerator } from "../../enumerator/enumerator";
import { sourceOfMethod } from "../iteration/doors";
import { driverOf } from "../iteration/driver";
import { SKIP, Spill } from "../iteration/fold";
import { define } from "../iteration/method";
import { ComputingReader, grow, type Reader } from "../iteration/reader";
import { unknownSize } from "../iteration/sizes";
import { StoreSource, type Sink, type Source } from "../iteration/source";
import { PassOn, Stage } from "../iteration/stage";
import { checkBlock, give, giveTwo, holds, mannerOf, sinkFor } from "../iteration/yielding";
import { links } from "../links";
import type { Pending } from "../types";

/** A stage that gathers neighbours into groups. */
abstract class Grouper extends Stage {
  protected group: unknown[] = [];

  override offer(item: unknown): unknown {
    return pack(item);
  }

  override reply(): null {
    return null;
  }

  override flush(): unknown {
    const { group } = this;
    this.group = [];
    return group.length === 0 ? SKIP : group;
  }

  /** Adds an item, to a new group if `cut`, and answers the group that this completes. */
  protected add(item: unknown, cut: boolean): unknown {
    const complete = cut ? this.flush() : SKIP;
    append(this.group, pack(item));
    return complete;
  }
}

const ALONE = Symbol.for("_alone");
const SEPARATOR = Symbol.for("_separator");

/** What the answer of `chunk`'s block stands for. Nil drops the element. */
function toChunkKey(answer: unknown): unknown {
  if (typeof answer !== "symbol" || answer === ALONE || !symbolName(answer).startsWith("_"))
    return answer;
  if (answer === SEPARATOR) return null;
  throw new RuntimeError("symbols beginning with an underscore are reserved");
}

class Chunk extends Grouper {
  #key: unknown;

  accept(answer: unknown, item: unknown): unknown {
    const key = toChunkKey(answer);
    if (key === null) return this.flush();
    if (key === ALONE) {
      const groups = [this.flush(), [key, [pack(item)]]].filter((group) => group !== SKIP);
      return new Spill(new StoreSource(new Store(groups, false), null));
    }
    const cut = this.group.length === 0 || !sameOrEquals(this.#key, key);
    const complete = this.add(item, cut);
    if (cut) this.#key = key;
    return complete;
  }

  override flush(): unknown {
    const group = super.flush();
    return group === SKIP ? SKIP : [this.#key, group];
  }
}

function chunks(reader: Reader, block: Fn): Reader {
  const manner = mannerOf(block);
  let at = 0;
  let begun: [key: unknown, elements: unknown[]] | undefined;
  const read = () => {
    let chunk = begun;
    begun = undefined;
    while (at >= 0 && chunk?.[0] !== ALONE) {
      const element = reader.read(at++);
      if (element === undefined) at = -1;
      const key = at < 0 ? null : toChunkKey(give(block, element, manner, 0));
      if (chunk && key !== null && key !== ALONE && sameOrEquals(chunk[0], key)) {
        append(chunk[1], element);
        continue;
      }
      if (key !== null) begun = [key, [element]];
      if (chunk) break;
      [chunk, begun] = [begun, undefined];
    }
    return chunk;
  };
  return new ComputingReader(0, read, reader.open);
}

/** Without a block, `chunk` yields nothing: it answers the chunks for whichever block it gets. */
function awaitingKeys(chunkBy: (block: Sink) => unknown): Source {
  return {
    run: chunkBy,
    // eslint-disable-next-line require-yield
    *walk() {
      return chunkBy(() => null);
    },
  };
}

/** Where a run ends: `before` or `after` an element that the block accepts, or between two of which it says that. */
type Cut = "before" | "after" | boolean;

/** `slice_before`, `slice_after`, `slice_when` and `chunk_while`. */
class Runs extends Grouper {
  constructor(readonly cut: Cut) {
    super();
  }

  override offer(item: unknown): unknown {
    if (typeof this.cut === "string") return pack(item);
    return this.group.length === 0 ? SKIP : new Values([this.group.at(-1), pack(item)]);
  }

  accept(answer: unknown, item: unknown): unknown {
    if (this.cut !== "after") return this.add(item, truthy(answer) === !!this.cut);
    this.add(item, false);
    return truthy(answer) ? this.flush() : SKIP;
  }
}

/** The groups of `slice_when` and its kin. */
function runs(reader: Reader, block: Fn, cut: Cut): Reader {
  const manner = mannerOf(block);
  let position = 0;
  let begun: unknown[] | undefined;
  const read = () => {
    let run = begun;
    let at = position;
    begun = undefined;
    position = -1;
    for (let element, length = 1; at >= 0 && (element = reader.read(at++)) !== undefined;) {
      const cuts =
        typeof cut === "string"
          ? holds(block, element, manner, 0)
          : run && truthy(giveTwo(block, run[length - 1], element, manner)) === cut;
      if (!run) run = [element];
      else if (cuts && cut !== "after") begun = [element];
      else grow(run, length++, element);
      if (begun || (cuts && cut === "after")) return ((position = at), run);
    }
    return run;
  };
  return new ComputingReader(0, read, reader.open);
}

/** A method that answers an Enumerator of the runs between cuts, or with no `cut` of chunks. */
function grouping(name: string, cut?: Cut) {
  const start = () => (cut === undefined ? new Chunk() : new Runs(cut));
  const staged = (block: Fn) => ({ stage: start(), block: sinkFor(block) });
  const method = define<Fn>({
    name,
    answer: "judged",
    size: unknownSize,
    returns: "nil",
    fold: (block) => new PassOn(staged(block)),
    derive: (reader, block) =>
      cut === undefined ? chunks(reader, block) : runs(reader, block, cut),
  });
  return (receiver: object, block: Fn): unknown => {
    checkBlock(receiver, method, block);
    const driver = driverOf(receiver);
    if (driver) return driver.stage(method, () => staged(block));
    return links.generated(sourceOfMethod(receiver, method, block));
  };
}

const chunk = grouping("chunk");
const chunkWhile = grouping("chunk_while", false);
const sliceWhen = grouping("slice_when", true);
const sliceBefore = grouping("slice_before", "before");
const sliceAfter = grouping("slice_after", "after");

/** The methods that put neighbouring elements in groups, by what a block says of them. */
export abstract class Chunking<T> {
  /**
   * `chunk`: each run of elements that get one answer from the block, with that answer. `null` and
   * `:_separator` drop an element, and `:_alone` sets it apart.
   * @example rb([1, 3, 2]).chunk((n) => n % 2).toA() // => [[1, [1, 3]], [0, [2]]]
   */
  chunk(): Enumerator<T, Pending<"chunk", T>>;
  chunk<K>(block: Block<T, K>): Enumerator<[NonNullable<K>, T[]], null>;
  chunk(block?: unknown): unknown {
    const given = asBlock(block);
    if (given) return chunk(this, given);
    const chunkBy = (sink: Sink) => this.chunk((element: T) => sink(element));
    return links.enumerator(this, { name: "chunk", answer: "judged" }, awaitingKeys(chunkBy));
  }

  /**
   * `chunk_while`: runs of elements in which the block accepts each two neighbours.
   * @example rb([1, 2, 4]).chunkWhile((a, b) => a + 1 === b).toA() // => [[1, 2], [4]]
   */
  chunkWhile(block: (before: T, after: T) => unknown): Enumerator<T[], null>;
  chunkWhile(block: unknown): unknown {
    return chunkWhile(this, needBlock(block));
  }

  /**
   * `slice_when`: runs of elements, cut between each two neighbours that the block accepts.
   * @example rb([1, 2, 1]).sliceWhen((a, b) => b < a).toA() // => [[1, 2], [1]]
   */
  sliceWhen(block: (before: T, after: T) => unknown): Enumerator<T[], null>;
  sliceWhen(block: unknown): unknown {
    return sliceWhen(this, needBlock(block));
  }

  /**
   * `slice_before`: runs of elements, each begun by one that a pattern or the block accepts.
   * @example rb(["#a", "b", "#c"]).sliceBefore(/^#/).toA() // => [["#a", "b"], ["#c"]]
   */
  sliceBefore(test: Block<T> | Pattern): Enumerator<T[], null>;
  sliceBefore(...args: unknown[]): unknown {
    const block = takeBlockAfterPattern(args);
    checkArity(args.length, block ? 0 : 1, block ? 0 : 1);
    return sliceBefore(this, block ?? matcherFor(args[0]));
  }

  /**
   * `slice_after`: runs of elements, each ended by one that a pattern or the block accepts.
   * @example rb([1, 0, 2]).sliceAfter(0).toA() // => [[1, 0], [2]]
   */
  sliceAfter(test: Block<T> | Pattern): Enumerator<T[], null>;
  sliceAfter(...args: unknown[]): unknown {
    const block = takeBlockAfterPattern(args);
    if (!block) checkArity(args.length, 1, 1);
    else if (args.length > 0) throw new ArgumentError("both pattern and block are given");
    return sliceAfter(this, block ?? matcherFor(args[0]));
  }
}
