// The jobs' inputs are drawn from one fixed series, so that every run has the same.

let state = 1;

/** From `least` to `most`, both included. */
export function between(least: number, most: number): number {
  state = (state * 48271) % 2147483647;
  return least + (state % (most - least + 1));
}

export const pick = <T>(choices: readonly T[]): T => choices[between(0, choices.length - 1)];

export const list = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

export const WORDS =
  `the of and a to in is harbour light winter garden stone river quiet morning letter
  window bridge market paper silver orchard engine thread journey candle meadow signal copper
  café lantern valley pocket thunder marble ladder whistle blanket compass feather`.split(/\s+/);

export const NAMES = "Ada Bo Cyrus Dana Edith Farid Gwen Hugo Inès Jonas Kim Lena".split(" ");

export const words = (count: number): string => list(count, () => pick(WORDS)).join(" ");
