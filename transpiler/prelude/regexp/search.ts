// Matching by Ruby's rules, for the patterns that JavaScript's engine would match by others.
import {
  widthsOf,
  type Capture,
  type Leaf,
  type Look,
  type Part,
  type Reference,
  type Repeat,
} from "./parts";

export type Span = [start: number, end: number];

/** A pattern, ready to be searched for. */
export interface Plan {
  root: Part;
  captures: Capture[];
  /** For each leaf, a sticky RegExp. */
  leaves: Map<Leaf, RegExp>;
}

/** What remains to be matched. It answers the next step, or null if it fails, so no stack grows. */
type Step = () => Step | null;

const DONE: Step = () => DONE;

/** Where a search stands. */
interface State {
  at: number;
  /** By the number of the group. The first has only its start, until the search ends. */
  spans: readonly (Span | undefined)[];
}

const fold = (text: string) => text.toUpperCase().toLowerCase();

export class Search {
  #state: State = { at: 0, spans: [] };
  /** What to try when a step fails, latest last. */
  #forks: [State, Step][] = [];

  /** @param origin where `\G` matches */
  constructor(
    private readonly plan: Plan,
    private readonly text: string,
    private readonly origin: number,
  ) {}

  /** The spans of the match that starts at an offset, and of its groups. */
  matchAt(at: number): State["spans"] | undefined {
    const found = this.#attempt(this.plan.root, { at, spans: [[at, at]] });
    return found?.spans.with(0, [Math.min(found.spans[0]![0], found.at), found.at]);
  }

  /** The first way in which a part matches. Nothing comes back into it for another. */
  #attempt(part: Part, start: State, last: Step = DONE): State | undefined {
    const [state, forks] = [this.#state, this.#forks];
    [this.#state, this.#forks] = [start, []];
    let step = this.#enter(part, last);
    while (step !== DONE && (step ??= this.#backtrack())) step = step();
    const found = step ? this.#state : undefined;
    [this.#state, this.#forks] = [state, forks];
    return found;
  }

  #backtrack(): Step | null {
    const fork = this.#forks.pop();
    if (fork) this.#state = fork[0];
    return fork?.[1] ?? null;
  }

  #either(first: Step, second: Step): Step {
    this.#forks.push([this.#state, second]);
    return first;
  }

  #go(state: State | undefined, next: Step): Step | null {
    if (state) this.#state = state;
    return state ? next : null;
  }

  #noting(number: number, start: number, next: Step): Step {
    const spans = [...this.#state.spans];
    spans[number] = [start, this.#state.at];
    this.#state = { at: this.#state.at, spans };
    return next;
  }

  #enter(part: Part, next: Step): Step | null {
    const { at, spans } = this.#state;
    switch (part.kind) {
      case "leaf": {
        const pattern = this.plan.leaves.get(part)!;
        pattern.lastIndex = at;
        return pattern.test(this.text) ? this.#go({ at: pattern.lastIndex, spans }, next) : null;
      }
      case "sequence":
        return this.#sequence(part.parts, 0, next);
      case "choice":
        return this.#choice(part.parts, 0, next);
      case "capture":
        return this.#enter(part.part, () => this.#noting(part.number, at, next));
      case "repeat":
        return this.#repeat(part, 0, next);
      case "atomic":
        return this.#go(this.#attempt(part.part, this.#state), next);
      case "look": {
        const found = this.#look(part);
        return part.isNegated ? (found ? null : next) : this.#go(found && { ...found, at }, next);
      }
      case "text":
        return this.#go(this.#again(part), next);
      case "call":
        return () => this.#enter(this.#groupsOf(part)[0] ?? this.plan.root, next);
      case "\\G":
        return at === this.origin ? next : null;
      case "\\K":
        return this.#noting(0, at, next);
    }
  }

  #sequence(parts: Part[], index: number, next: Step): Step | null {
    if (index === parts.length) return next;
    return this.#enter(parts[index], () => this.#sequence(parts, index + 1, next));
  }

  #choice(parts: Part[], index: number, next: Step): Step | null {
    const first = () => this.#enter(parts[index], next);
    if (index === parts.length - 1) return first;
    return this.#either(first, () => this.#choice(parts, index + 1, next));
  }

  /** A turn that takes no text counts, and is the last. Each keeps the groups of those before it. */
  #repeat(repeat: Repeat, count: number, next: Step): Step {
    if (count === repeat.max) return next;
    const { at } = this.#state;
    const mayEnd = count >= repeat.min;
    const isEndless = mayEnd && repeat.max === Infinity;
    const after = () =>
      isEndless && this.#state.at === at ? next : this.#repeat(repeat, count + 1, next);
    const turn = () => this.#enter(repeat.part, after);
    if (!mayEnd) return turn;
    return repeat.isLazy ? this.#either(next, turn) : this.#either(turn, next);
  }

  #look({ isBehind, part }: Look): State | undefined {
    const { at, spans } = this.#state;
    if (!isBehind) return this.#attempt(part, this.#state);
    const arrives = () => (this.#state.at === at ? DONE : null);
    for (const width of widthsOf(part)) {
      const before = [...this.text.slice(Math.max(0, at - 2 * width), at)];
      if (before.length < width) continue;
      const start = at - before.slice(before.length - width).join("").length;
      const found = this.#attempt(part, { at: start, spans }, arrives);
      if (found) return found;
    }
    return undefined;
  }

  #groupsOf({ group }: Reference): Capture[] {
    return this.plan.captures.filter(({ name, number }) => group === name || group === number);
  }

  /** Fails for a group that has not matched. Of several with one name, the last is tried first. */
  #again(reference: Reference): State | undefined {
    const { at, spans } = this.#state;
    for (const { number } of this.#groupsOf(reference).reverse()) {
      if (!spans[number]) continue;
      const wanted = this.text.slice(...spans[number]);
      const given = this.text.slice(at, at + wanted.length);
      if (reference.ignoresCase ? fold(given) === fold(wanted) : given === wanted)
        return { at: at + given.length, spans };
    }
    return undefined;
  }
}
