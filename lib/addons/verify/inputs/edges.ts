import { sortOf } from "../values/identity";
import { isNumber, termsIn, withItems, withText, type Term } from "../values/terms";
import type { Dice } from "./dice";
import { limitsOf, topOf } from "./numbers";
import { fit, varietyOf } from "./scalars";
import { everywhere, placesIn, type Clues, type Place, type Shape } from "./shapes";

// The inputs that are tried whatever the seed: an example, changed in one way.

/** A change is made only if its turn comes, since a large example has very many. */
type Change = () => Term;

/** The changes that most often break a port, and then some that do less often. */
type Changes = [common: Change[], rare: Change[]];

/** An example, and what is known of all of them. */
interface Base {
  example: Term;
  root: Shape;
  clues: Clues;
}

/** The lengths at which Ruby's code may treat a list otherwise. */
export function limitLengths({ numbers }: Clues): number[] {
  return numbers.filter((it) => Number.isInteger(it) && it > 2 && it <= 30);
}

/** Lists of two elements that differ in one part only, or whose parts read alike when joined. */
function twinsOf(row: Term, shape: Shape, clues: Clues): Term[][] {
  const leaves = placesIn(row, shape).filter(
    (it) => it.term.items.length === 0 && !it.shape.isIdle,
  );
  const ties = leaves.slice(0, 6).flatMap(({ term, shape, put }) => {
    const relatives = varietyOf(term)?.relatives?.({ term, shape, clues, around: [] }) ?? [];
    const samples = shape.ofKind(term.kind).filter(({ text }) => text !== term.text);
    const parts = [
      ...samples.slice(0, 1),
      ...relatives.flatMap((it) => fit(it, term, shape) ?? []),
    ];
    const turned = parts.slice(0, 1).map((part) => [put(part), row]);
    return [...parts.map((part) => [row, put(part)]), ...turned];
  });
  if (leaves.length < 2) return ties;
  const joined = [0, 1].map((turn) =>
    everywhere(row, shape, (term, own) =>
      (isNumber(term) || term.kind === "String") && !own.isIdle
        ? fit(turn++ % 2 ? 1 : 11, term, own)
        : undefined,
    ),
  );
  return [...ties, joined];
}

function ofList({ term, shape, put }: Place, { clues }: Base): Changes {
  const items = term.items.length > 0 ? term.items : shape.itemsOf(term.kind).slice(0, 1);
  if (items.length === 0) return [[], []];
  const [first, ...rest] = items;
  const ofLength = (length: number) => Array.from({ length }, (_, i) => items[i % items.length]);
  const changes = (lists: Term[][]) => lists.map((list) => () => put(withItems(term, list)));
  return [
    changes([
      ...[[], [first], [...items].reverse(), [...items, first], [first, ...items], rest],
      [first, ...rest.slice(-1), ...rest.slice(-1), first],
      ...twinsOf(first, shape.at(withItems(term, items), 0), clues),
    ]),
    changes([
      [first, first],
      [...rest, first],
      ...limitLengths(clues).flatMap((length) => [ofLength(length), ofLength(length + 1)]),
    ]),
  ];
}

/** Lists of one and numbers of 1, but for one place, whose value then reaches a total unchanged. */
function alone(term: Term, shape: Shape, place: Shape, value: Term): Term {
  if (isNumber(term)) return shape === place ? value : (fit(1, term, shape) ?? term);
  const short = shape.isOpen(term) ? withItems(term, term.items.slice(0, 1)) : term;
  const inner = (item: Term, i: number) =>
    shape.isFixed(short, i) ? item : alone(item, shape.at(short, i), place, value);
  return withItems(short, short.items.map(inner));
}

function ofScalar({ term, shape, put }: Place, { example, root, clues }: Base): Changes {
  const setting = { term, shape, clues, around: termsIn(example).slice(1, 40) };
  const fitting = (values: readonly (string | number | bigint)[]) =>
    [...new Set(values)].flatMap((value) => fit(value, term, shape) ?? []);
  const { edges, medleys = [] } = varietyOf(term)!;
  const [common, rare] = edges(setting).map(fitting);
  const here = (value: Term) => () => put(value);
  // A change of one element is often hidden by the others.
  const inAll = (change: (term: Term, index: number) => Term | undefined) => () => {
    let index = 0;
    const isKin = (it: Term, own: Shape) =>
      own === shape && (it.kind === "nil" || varietyOf(it) === varietyOf(term));
    return everywhere(example, root, (it, own) =>
      isKin(it, own) ? change(it, index++) : undefined,
    );
  };
  const rows = [[term], common.slice(0, 1), ...medleys.map(fitting)];
  const changes = [...common.map(here), ...rows.map((row) => inAll((_, i) => row[i % row.length]))];
  if (!isNumber(term)) return [changes, rare.map(here)];

  // One divided by these is a negative half, at one number of places or another.
  const halving = [-2, -4, -8, -16, -32];
  const divides = ["/", "fdiv"].some((name) => clues.named.has(name));
  const limits = limitsOf(setting).filter((it) => Math.abs(it) > 1);
  const lone = (values: number[]) =>
    fitting(values).map((it) => () => alone(example, root, shape, it));
  return [
    [
      ...changes,
      inAll((it) => fit(-Number(it.text), it, shape)),
      ...lone([...limits.slice(0, 4), ...(divides ? halving : [])]),
    ],
    [...rare.map(here), ...lone(limits.flatMap((it) => [it, it - 1, it + 1, it / 2, -it / 2]))],
  ];
}

function ofRange({ term, put }: Place, base: Base): Changes {
  const [begin, end] = term.items;
  const flipped = withText(term, term.text === ".." ? "..." : "..");
  const ends =
    begin.kind === end.kind
      ? [
          [begin, begin],
          [end, begin],
        ]
      : [];
  const others = [flipped, ...ends.map((it) => withItems(term, it))];
  return [
    [...others.map((it) => () => put(it)), ...throughout({ ...base, example: put(flipped) })],
    [],
  ];
}

/** What may stand in any place: nil, and a collection from another place, in either order. */
function borrowed({ term, shape, put }: Place, { example }: Base): Change[] {
  if (term.kind === "Pair") return [];
  const others = termsIn(example).filter((it) => it !== term && it.kind === term.kind);
  const twins = others.filter((it) => it.items.length > 0 && shape.allows(it));
  const turned = (it: Term) => (shape.isOpen(it) ? [withItems(it, [...it.items].reverse())] : []);
  const values = [...new Set([twins[0], twins.at(-1)])].flatMap((it) =>
    it ? [it, ...turned(it)] : [],
  );
  return [...shape.ofKind("nil").slice(0, 1), ...values].map((it) => () => put(it));
}

function changesAt(place: Place, base: Base): Changes {
  if (place.shape.isOpen(place.term)) return ofList(place, base);
  if (varietyOf(place.term)) return ofScalar(place, base);
  return place.term.kind === "Range" ? ofRange(place, base) : [[], []];
}

/** All the numbers alike, or as large as they get, and all the lists empty. */
function throughout({ example, root }: Base): Change[] {
  const numbers = [() => 0, () => 1, () => -1, () => 2, topOf].map(
    (value) => (term: Term, shape: Shape) =>
      isNumber(term) ? fit(value(shape), term, shape) : undefined,
  );
  const emptied = (term: Term, shape: Shape) =>
    shape.isOpen(term) ? withItems(term, []) : undefined;
  return [...numbers, emptied].map((change) => () => everywhere(example, root, change));
}

/**
 * The changes for each place that the examples have, in a random order. The sample of a place may be
 * one that the code passes over, so `again` has the common changes of a second one.
 */
export function edgesOf(root: Shape, clues: Clues, dice: Dice) {
  const bases = root.samples.map((example) => ({ example, root, clues }));
  const all = bases.flatMap((base) =>
    placesIn(base.example, root).map((place) => ({ place, base })),
  );
  const common = dice.shuffle(bases).slice(0, 2).flatMap(throughout);
  const [again, rare]: Change[][] = [[], []];
  const done = new Map<Shape, string[]>();
  for (const { place, base } of dice.shuffle(all)) {
    const { term, shape } = place;
    const sorts = done.get(shape) ?? [];
    const turn = sorts.filter((sort) => sort === sortOf(term, false)).length;
    if (turn > (shape.isIdle ? 0 : 1)) continue;
    done.set(shape, [...sorts, sortOf(term, false)]);
    const changes = changesAt(place, base);
    const queue = shape.isIdle ? rare : [common, again][turn];
    queue.push(...changes[0], ...borrowed(place, base));
    if (queue === common) rare.push(...changes[1]);
  }
  return { common: dice.shuffle(common), again: dice.shuffle(again), rare: dice.shuffle(rare) };
}
