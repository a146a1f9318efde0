import {
  Enumerator,
  p,
  proc,
  range,
  rb,
  RubyHash,
  StopIteration,
  Struct,
  sym,
  type RubyArray,
} from "ruby-enumerable";

class Cell extends Struct.new("row", "column")<[number, number]> {
  neighbours() {
    // prettier-ignore
    return rb([[0, 1], [1, 0], [0, -1], [-1, 0]])
      .map((down, right) => new Cell(this.row + down, this.column + right));
  }
}

export function search(rows: string[]): [RubyHash<Cell, string>, RubyArray<Cell>, number] {
  const tiles = rb(rows)
    .map(proc("chars"))
    .eachWithIndex()
    .flatMap((line, row) =>
      line.eachWithIndex().map((tile, column): [Cell, string] => [new Cell(row, column), tile]),
    )
    .toH();

  const start = tiles.invert().fetch("S");
  const goal = tiles.invert().fetch("E");
  const cameFrom = RubyHash.of<Cell, Cell | null>([[start, null]]);
  const queue = rb([start]);
  for (let cell; (cell = queue.shift());) {
    if (cell.equals(goal)) break;

    cell.neighbours().each((other) => {
      if (tiles.fetch(other, "#") === "#" || cameFrom.hasKey(other)) return;

      cameFrom.set(other, cell);
      queue.push(other);
    });
  }

  const path = Enumerator.produce(goal, (step: Cell) => {
    const previous = cameFrom.get(step);
    if (!previous) throw new StopIteration();
    return previous;
  })
    .toA()
    .reverse();
  return [tiles, path, cameFrom.size()];
}

const [tiles, path, seen] = search(["S..#....", ".#.#.##.", ".#...#..", ".####.#.", "......#E"]);
path.get(range(1, -2))?.each((step) => tiles.set(step, "*"));
tiles.values().eachSlice(8, (line) => console.log(rb(line).join()));
console.log(`${path.size() - 1} steps, ${seen} cells seen`);
p(
  path
    .eachCons(2)
    .map((a, b) => sym(a.row === b.row ? "across" : "along"))
    .tally(),
);
p(path.last(2).map(proc("to_h")));
