import type { Random } from "fast-check";

/** Choices made with fast-check's generator. */
export class Dice {
  constructor(readonly random: Random) {}

  between(least: number, most: number): number {
    return this.random.nextInt(least, most);
  }

  chance(probability: number): boolean {
    return this.random.nextDouble() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, Math.max(choices.length - 1, 0))];
  }

  shuffle<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0]);
  }
}
