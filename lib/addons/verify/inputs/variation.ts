import { identify, sortOf } from "../values/identity";
import { isNumber, termsIn, withItems, withText, type Term } from "../values/terms";
import type { Dice } from "./dice";
import { limitLengths } from "./edges";
import { fit, varietyOf } from "./scalars";
import { placesIn, type Clues, type Shape } from "./shapes";

/** A list may be permuted, so it is not much longer than an example unless Ruby's code asks for it. */
const LONG = 7;

/**
 * One random input, made from an example. It first draws a mood: how much to change, how often to
 * repeat, and one style for each place. Evenly mixed values would seldom be all negative, or tied.
 */
export class Variation {
  readonly #dice: Dice;
  readonly #clues: Clues;
  readonly #change: number;
  readonly #repeat: number;
  /** Where this is set, all places share a style, so that they meet in the same few values. */
  readonly #style: number | undefined;
  readonly #styles = new Map<Shape, number>();
  /** The terms made so far. */
  readonly #made: Term[] = [];

  constructor(dice: Dice, clues: Clues) {
    this.#dice = dice;
    this.#clues = clues;
    this.#change = dice.pick([0.2, 0.5, 0.5, 1, 1]);
    this.#repeat = dice.pick([0, 0.15, 0.4]);
    this.#style = dice.pick([0, dice.between(0, 999), undefined, undefined, undefined]);
  }

  vary(model: Term, shape: Shape, depth = 0): Term {
    const dice = this.#dice;
    const changes = dice.chance(this.#change);
    const term = changes && depth > 0 ? this.#sample(model, shape) : model;
    let result: Term;
    const echo = changes && dice.chance(this.#repeat) && this.#echo(term, shape);
    if (echo) result = echo;
    else if (varietyOf(term)) result = changes ? this.#scalar(term, shape) : term;
    else if (term.kind === "Range") result = changes ? this.#range(term, shape) : term;
    else if (shape.isOpen(term) && changes) result = this.#list(term, shape, depth);
    else result = this.#items(term, shape, depth);
    if (depth > 0) this.#made.push(result);
    return result;
  }

  /** Another sample. Only nil crosses from one kind to another, or kinds would mix in a list. */
  #sample(term: Term, shape: Shape): Term {
    const other = this.#dice.pick(shape.samples) ?? term;
    const isNil = term.kind === "nil" || other.kind === "nil";
    const fits = isNil || (other.kind === term.kind && areAkin(term, other));
    return fits && term.kind !== "Pair" && this.#dice.chance(isNil ? 0.7 : 0.4) ? other : term;
  }

  /** A collection that was made for another place, perhaps in another order. */
  #echo(term: Term, shape: Shape): Term | undefined {
    if (term.items.length === 0 || term.kind === "Pair") return undefined;
    const echo = this.#dice.pick(this.#made.filter(({ kind }) => kind === term.kind));
    if (!echo || !shape.allows(echo)) return undefined;
    return shape.isOpen(echo) ? withItems(echo, this.#dice.shuffle(echo.items)) : echo;
  }

  #items(term: Term, shape: Shape, depth: number): Term {
    const vary = (item: Term, i: number) =>
      shape.isFixed(term, i) ? item : this.vary(item, shape.at(term, i), depth + 1);
    return withItems(term, term.items.map(vary));
  }

  #scalar(term: Term, shape: Shape): Term {
    const dice = this.#dice;
    // A word that Ruby's code looks for opens the way to the rest of that code.
    if (term.kind === "String" && this.#clues.strings.includes(term.text) && dice.chance(0.5))
      return term;
    const around = this.#made.slice(-30);
    const { styles } = varietyOf(term)!;
    if (!this.#styles.has(shape)) this.#styles.set(shape, this.#style ?? dice.between(0, 999));
    const index = dice.chance(0.85) ? this.#styles.get(shape)! : dice.between(0, 999);
    const earlier = dice.pick(around.filter((it) => sortOf(it, false) === sortOf(term, false)));
    // A count must not take on the size of a sum of money beside it.
    const isNear = !isNumber(term) || Math.abs(+earlier?.text) <= 100 * (Math.abs(+term.text) + 1);
    const value =
      earlier && isNear && dice.chance(this.#repeat)
        ? earlier.text
        : styles[index % styles.length]({ term, shape, clues: this.#clues, around }, dice);
    return fit(value, term, shape) ?? term;
  }

  #range(range: Term, shape: Shape): Term {
    const dice = this.#dice;
    const term = dice.chance(0.2) ? withText(range, dice.pick(["..", "..."])) : range;
    const { items } = this.#items(term, shape, 1);
    const isReversed = items[0].kind === items[1].kind && +items[0].text > +items[1].text;
    return withItems(term, isReversed && dice.chance(0.8) ? [items[1], items[0]] : items);
  }

  #length({ items }: Term, depth: number): number {
    const dice = this.#dice;
    const long = depth > 2 ? 3 : LONG;
    const limit = depth > 2 ? undefined : dice.pick(limitLengths(this.#clues));
    return dice.pick([
      dice.between(0, 2),
      dice.between(1, 3),
      dice.between(2, 4),
      dice.between(3, long),
      dice.between(3, long),
      items.length,
      // Lists that belong together have one length.
      this.#made.filter(({ kind }) => kind === "Array").at(-1)?.items.length ?? items.length + 1,
      limit && dice.chance(0.5) ? limit + dice.between(0, 2) : 1,
    ]);
  }

  #list(term: Term, shape: Shape, depth: number): Term {
    const dice = this.#dice;
    const sorts = new Set(term.items.map((it) => sortOf(it, false)));
    const known = shape.itemsOf(term.kind);
    const kin = known.filter((it) => it.kind === "nil" || sorts.has(sortOf(it, false)));
    const source = dice.pick(shape.ofKind(term.kind).filter(({ items }) => items.length > 0));
    const models = dice.shuffle(kin.length > 0 ? kin : (source?.items ?? []));
    const items: Term[] = [];
    for (let left = models.length && this.#length(term, depth); left > 0; left--) {
      const isRepeat = items.length > 0 && dice.chance(this.#repeat);
      const model = isRepeat ? dice.pick(items) : models[items.length % models.length];
      const inner = shape.at(withItems(term, [model]), 0);
      items.push(isRepeat ? this.#twin(model, inner) : this.vary(model, inner, depth + 1));
    }
    return withItems(term, dice.chance(0.25) ? sorted(items) : items);
  }

  /** The same, or the same but for one part: a tie that can be told apart. */
  #twin(term: Term, shape: Shape): Term {
    const leaves = placesIn(term, shape).filter(
      (it) => it.term !== term && varietyOf(it.term) && !it.shape.isIdle,
    );
    const leaf = this.#dice.pick(leaves);
    return leaf && this.#dice.chance(0.7) ? leaf.put(this.#scalar(leaf.term, leaf.shape)) : term;
  }
}

/** Whether two terms have scalars of some one kind, if both have any. */
function areAkin(term: Term, other: Term): boolean {
  const [ours, theirs] = [term, other].map((whole) =>
    termsIn(whole).flatMap((it) => (it.kind !== "nil" && it.text ? sortOf(it, false) : [])),
  );
  return ours.length === 0 || theirs.length === 0 || ours.some((sort) => theirs.includes(sort));
}

/** Some code wants its input in order, and `only` would seldom find one by chance. */
function sorted(items: Term[]): Term[] {
  const firstOf = (term: Term): Term => (term.items[0] ? firstOf(term.items[0]) : term);
  const keyed = items.map((item) => ({ item, first: firstOf(item), text: identify(item, true) }));
  keyed.sort(
    (a, b) => +a.first.text - +b.first.text || (a.text < b.text ? -1 : +(a.text > b.text)),
  );
  return keyed.map(({ item }) => item);
}
