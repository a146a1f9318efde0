import type { Fn } from "../../core/objects/kinds";
import { bothForms, type Forms } from "../direct";
import { callIfNone, Count, Find, FindIndex, verdictOn, type Quantifier } from "../folds/searching";
import { holds, type Reader } from "../reader";
import { unknownSize } from "../sizes";

/** The argument is `ifNone`. */
export const FIND = bothForms<unknown>({
  name: "find",
  size: unknownSize,
  ofArray: true,
  spreadsPairs: true,
  fold: (ifNone) => new Find(ifNone),
  loop(reader, block, arity, ifNone) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, arity, i)) return element;
    }
    return callIfNone(ifNone);
  },
});

export const FIND_INDEX = bothForms({
  name: "find_index",
  forgets: true,
  size: unknownSize,
  ofArray: true,
  fold: () => new FindIndex(),
  loop(reader, block, arity) {
    for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
      if (holds(block, element, arity, i)) return i;
    }
    return null;
  },
});

function countIn(reader: Reader, block: Fn, arity: number, quantifier: Quantifier): unknown {
  const { wanted, enough } = quantifier;
  let count = 0;
  for (let i = 0, element; (element = reader.read(i)) !== undefined; i++) {
    if (holds(block, element, arity, i) === wanted && ++count === enough) break;
  }
  return verdictOn(quantifier, count);
}

function counting(name: string, wanted: boolean, enough: number, holdsAt?: number): Forms {
  const quantifier = { wanted, enough, holdsAt };
  return bothForms({
    name,
    ofArray: true,
    forgets: true,
    fold: () => new Count(quantifier),
    loop: (reader, block, arity) => countIn(reader, block, arity, quantifier),
  });
}

export const COUNT = counting("count", true, -1);
export const ALL = counting("all?", false, 1, 0);
export const ANY_OF = counting("any?", true, 1, 1);
export const INCLUDE = bothForms({ ...ANY_OF, ofArray: false });
export const NONE_OF = counting("none?", true, 1, 0);
export const ONE_OF = counting("one?", true, 2, 1);
