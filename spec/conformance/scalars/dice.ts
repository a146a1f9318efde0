import { Random } from "ruby-enumerable";

/** Seeded choices, from which the arguments of a case are built. */
export class Dice {
  readonly #random: Random;

  constructor(seed: number) {
    this.#random = new Random(seed);
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.#random.rand() * (most - least + 1));
  }

  oneIn(count: number): boolean {
    return this.between(1, count) === 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  /** What one of the functions makes. */
  either<T = unknown>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  list<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: this.between(least, most) }, make);
  }

  /** Up to `most` of the pieces, joined. */
  spell(pieces: readonly string[], most: number, least = 0): string {
    return this.list(least, most, () => this.pick(pieces)).join("");
  }

  /** The first few of the arguments, which are optional. */
  some(...args: unknown[]): unknown[] {
    return args.slice(0, this.between(0, args.length));
  }
}
