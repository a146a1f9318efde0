import { ArgumentError } from "../../../core/errors/errors";
import { toStr } from "../../../core/protocols/coercion";
import { remembering } from "../../../core/text/remembering";
import { widthAt } from "./positions";

// Ruby's way of naming characters, as in "a-z" and "^aeiou". A range is never spelled out, so the
// widest costs no more than a single character. A "place" counts the characters named before one.

/** The index of the last of some ascending numbers that is at most `value`. */
function lastUpTo(numbers: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = numbers.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The characters of a list, as runs of code points. */
export class CharacterList {
  readonly firsts: Int32Array;
  /** The place at which each run starts, and then the number of all characters. */
  readonly places: Float64Array;

  constructor(list: string) {
    const [firsts, places] = [new Int32Array(list.length), new Float64Array(list.length + 1)];
    let count = 0;
    for (let offset = 0; offset < list.length; count++) {
      if (list[offset] === "\\" && offset + 1 < list.length) offset++;
      const first = list.codePointAt(offset)!;
      const hyphen = offset + widthAt(list, offset);
      if (hyphen + 1 < list.length && list[hyphen] === "-") offset = hyphen + 1;
      const last = list.codePointAt(offset)!;
      if (first > last) {
        const shown = first < 0x80 ? ` "${String.fromCharCode(first, 45, last)}"` : "";
        throw new ArgumentError(`invalid range${shown} in string transliteration`);
      }
      firsts[count] = first;
      places[count + 1] = places[count] + last - first + 1;
      offset += widthAt(list, offset);
    }
    this.firsts = firsts.subarray(0, count);
    this.places = places.subarray(0, count + 1);
  }

  /** The code point after the last of a run. */
  endOf(run: number): number {
    return this.firsts[run] + this.places[run + 1] - this.places[run];
  }

  /** The character at a place. The last one fills every place after its own. */
  at(wanted: number): string {
    const place = Math.min(wanted, this.places[this.firsts.length] - 1);
    const run = lastUpTo(this.places, place);
    const point = this.firsts[run] + place - this.places[run];
    return point > 0xffff ? String.fromCodePoint(point) : String.fromCharCode(point);
  }
}

/** Finds a character in a list, however long that is and however its runs overlap. */
export class Selector {
  readonly isNegated: boolean;
  /** The code points at which runs start or end, in order. They cut all of them into stretches. */
  private readonly edges: Int32Array;
  /** The place of each stretch's first character, or -1. */
  private readonly places: Float64Array;
  private readonly ascii = new Float64Array(128);

  constructor(selector: string) {
    this.isNegated = selector.length > 1 && selector[0] === "^";
    const list = new CharacterList(this.isNegated ? selector.slice(1) : selector);
    const cuts = new Set([0]);
    list.firsts.forEach((first, run) => cuts.add(first).add(list.endOf(run)));
    const edges = (this.edges = Int32Array.from(cuts).sort());
    const places = (this.places = new Float64Array(edges.length).fill(-1));
    // The last run that has a stretch gives it its place. Earlier runs leap over those that have one.
    const leaps = edges.map((_, stretch) => stretch + 1);
    for (let run = list.firsts.length - 1; run >= 0; run--) {
      const first = list.firsts[run];
      const end = lastUpTo(edges, list.endOf(run));
      for (let stretch = lastUpTo(edges, first); stretch < end;) {
        if (places[stretch] < 0) places[stretch] = list.places[run] + edges[stretch] - first;
        const next = leaps[stretch];
        leaps[stretch] = Math.max(next, end);
        stretch = next;
      }
    }
    for (let point = 0; point < 128; point++) this.ascii[point] = this.search(point);
  }

  /** A character's place, or -1. If the list has it twice, the later place counts. */
  placeOf(point: number): number {
    return point < 128 ? this.ascii[point] : this.search(point);
  }

  has(point: number): boolean {
    return this.placeOf(point) < 0 === this.isNegated;
  }

  private search(point: number): number {
    const stretch = lastUpTo(this.edges, point);
    return this.places[stretch] < 0 ? -1 : this.places[stretch] + point - this.edges[stretch];
  }
}

export const listFor = /* @__PURE__ */ remembering((list) => new CharacterList(list));
export const selectorFor = /* @__PURE__ */ remembering((selector) => new Selector(selector));

/** The characters that are in all of the selectors. */
export function selecting(selectors: readonly unknown[]): Pick<Selector, "has"> {
  if (selectors.length === 1) return selectorFor(toStr(selectors[0]));
  const all = selectors.map((selector) => selectorFor(toStr(selector)));
  return { has: (point) => all.every((selector) => selector.has(point)) };
}
