import { Data, range, rb, RubyArray, RubyHash } from "ruby-enumerable";
import { slice } from "ruby-enumerable/scalars";
import { list, pick } from "../samples.js";

export const input = () =>
  list(36, (row) => list(36, () => (row === 0 ? "." : pick([..."....#"]))).join(""));

class Cell extends Data.define("row", "column")<[number, number]> {}

// prettier-ignore
const STEPS = rb<[number, number]>([[0, 1], [1, 0], [0, -1], [-1, 0]]).freeze();

export function run(grid: string[]) {
  const inside = range(0, grid.length, true);
  const start = new Cell(0, 0);
  const distances = RubyHash.new<Cell, number>();
  distances.set(start, 0);
  const queue = RubyArray.of(start);
  while (!queue.isEmpty()) {
    const cell = queue.shift()!;
    STEPS.map((down, right) => new Cell(cell.row + down, cell.column + right))
      .select(
        (near) =>
          inside.cover(near.row) &&
          inside.cover(near.column) &&
          slice(grid[near.row], near.column) === ".",
      )
      .reject((near) => distances.hasKey(near))
      .each((near) => {
        distances.set(near, distances.get(cell)! + 1);
        queue.push(near);
      });
  }
  return [distances.size(), distances.values().max()];
}
