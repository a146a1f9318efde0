import { sortOf } from "../values/identity";
import { isNumber, termsIn, withItems, withText, type Term } from "../values/terms";
import type { Dice } from "./dice";
import { fit, varietyOf } from "./scalars";
import { everywhere, placesIn, type Clues, type Place, type Shape } from "./shapes";

// The inputs that are tried whatever the seed: an example, changed in one way at one place.

/** Changes are made only if their turn comes, since a large example has very many. */
type Change = () => Term;

/** The lengths at which Ruby's code may treat a list otherwise. */
export function limitLengths({ numbers }: Clues): number[] {
  return numbers.filter((it) => Number.isInteger(it) && it > 2 && it <= 30);
}

function ofList({ term, shape, put }: Place, clues: Clues): [Change[], Change[]] {
  const items = term.items.length > 0 ? term.items : shape.itemsOf(term.kind);
  if (items.length === 0) return [[], []];
  const [first, ...rest] = items;
  const ofLength = (length: number) => Array.from({ length }, (_, i) => items[i % items.length]);
  const changes = (lists: Term[][]) => lists.map((list) => () => put(withItems(term, list)));
  return [
    changes([[], [first], [...items].reverse(), [...items, first], [first, ...items], rest]),
    changes([
      [first, first],
      [...rest, first],
      ...limitLengths(clues).flatMap((length) => [ofLength(length), ofLength(length + 1)]),
    ]),
  ];
}

function ofScalar(place: Place, example: Term, root: Shape, clues: Clues): [Change[], Change[]] {
  const { term, shape, put } = place;
  const [common, rare] = varietyOf(term)!
    .edges({ term, shape, clues, around: termsIn(example).slice(1, 40) })
    .map((values) => [...new Set(values)].flatMap((value) => fit(value, term, shape) ?? []));
  const sort = sortOf(term, false);
  const inAll = (change: (term: Term) => Term | undefined) => () =>
    everywhere(example, root, (it, own) =>
      own === shape && sortOf(it, false) === sort ? change(it) : undefined,
    );
  // A change of one element is often hidden by the others.
  const ties = [term, ...common.slice(0, 1)].map((value) => inAll(() => value));
  const negated = isNumber(term) ? [inAll((it) => fit(-Number(it.text), it, shape))] : [];
  const here = (value: Term) => () => put(value);
  return [[...common.map(here), ...ties, ...negated], rare.map(here)];
}

function changesAt(place: Place, example: Term, root: Shape, clues: Clues): [Change[], Change[]] {
  const { term, shape, put } = place;
  if (shape.isOpen(term)) return ofList(place, clues);
  if (varietyOf(term)) return ofScalar(place, example, root, clues);
  if (term.kind !== "Range") return [[], []];
  const [begin, end] = term.items;
  const ends =
    begin.kind === end.kind
      ? [
          [begin, begin],
          [end, begin],
        ]
      : [];
  const others = [
    withText(term, term.text === ".." ? "..." : ".."),
    ...ends.map((it) => withItems(term, it)),
  ];
  return [others.map((it) => () => put(it)), []];
}

/** The changes that most often break a port, and then the others, each in a random order. */
export function edgesOf(root: Shape, clues: Clues, dice: Dice): [Change[], Change[]] {
  const all = root.samples.flatMap((example) =>
    placesIn(example, root).map((place) => ({ place, example })),
  );
  const [common, rare]: Change[][] = [[], []];
  const done = new Map<Shape, Set<string>>();
  for (const { place, example } of dice.shuffle(all)) {
    const sorts = done.get(place.shape) ?? new Set();
    if (sorts.has(sortOf(place.term, false))) continue;
    done.set(place.shape, sorts.add(sortOf(place.term, false)));
    const changes = changesAt(place, example, root, clues);
    common.push(...changes[0]);
    rare.push(...changes[1]);
    const [nil] = place.shape.ofKind("nil");
    if (nil) common.push(() => place.put(nil));
  }
  return [dice.shuffle(common), dice.shuffle(rare)];
}
