import { isNumber, withItems, type Term } from "../values/terms";
import { fit, varietyOf } from "./scalars";
import { everywhere, keysOf, placesIn, type Place, type Shape } from "./shapes";
import { shortened } from "./texts";

/** The term with fewer items, where the examples allow that. */
function* lessOf({ term, shape }: Place): Generator<Term> {
  const samples = shape.ofKind(term.kind);
  const fewer = samples.filter(({ items }) => items.length < term.items.length);
  if (shape.isOpen(term)) for (const items of shortened(term.items)) yield withItems(term, items);
  else if (term.kind === "Array")
    for (const { items } of fewer) yield withItems(term, term.items.slice(0, items.length));
  else if (term.kind === "Hash") {
    const known = new Set(fewer.map(keysOf));
    for (const items of known.size > 0 ? shortened(term.items) : [])
      if (known.has(keysOf(withItems(term, items)))) yield withItems(term, items);
  }
}

const without = <T>(items: readonly T[], index: number) => items.filter((_, i) => i !== index);

/** Takes one index out of all the lists and strings of a length, and counts down the numbers that equal it. */
function* inStep(input: Term, root: Shape, length: number): Generator<Term> {
  for (let index = 0; index < length; index++) {
    for (const countsDown of [false, true]) {
      yield everywhere(input, root, (term, shape) => {
        if (countsDown && isNumber(term) && Math.abs(+term.text - length) <= 1)
          return fit(Math.max(+term.text - 1, 0), term, shape);
        if (term.kind === "String" && [...term.text].length === length)
          return fit(without([...term.text], index).join(""), term, shape);
        if (!shape.isOpen(term) || term.items.length !== length) return undefined;
        return withItems(term, without(term.items, index));
      });
    }
  }
}

const TOGETHER: ((value: number) => number)[] = [
  () => 0,
  Math.sign,
  (value) => Math.trunc(value / 10),
  (value) => Math.trunc(value / 2),
];

/** Inputs that are one step simpler, the largest steps first. */
export function* simplerThan(input: Term, root: Shape): Generator<Term> {
  const places = placesIn(input, root);
  for (const place of places) for (const term of lessOf(place)) yield place.put(term);
  // Numbers that have to add up shrink only together.
  for (const change of TOGETHER)
    yield everywhere(input, root, (term, shape) =>
      isNumber(term) && Math.abs(+term.text) >= 1
        ? fit(change(+term.text), term, shape)
        : undefined,
    );

  for (const { term, shape, put } of places) {
    const variety = varietyOf(term);
    if (!variety) continue;
    const isTwin = (other: Term) => other.text === term.text && varietyOf(other) === variety;
    // A tie, or a value that recurs, is kept only if all of them change at once.
    if (places.some((other) => other.put !== put && isTwin(other.term))) {
      for (const value of variety.simpler(term))
        yield everywhere(input, root, (it, own) => (isTwin(it) ? fit(value, it, own) : undefined));
    }
    for (const value of variety.simpler(term)) yield put(fit(value, term, shape) ?? term);
  }

  const lengths = places.map(({ term, shape }) =>
    term.kind === "String" ? [...term.text].length : shape.isOpen(term) ? term.items.length : 0,
  );
  for (const length of new Set(lengths)) yield* inStep(input, root, length);
}
