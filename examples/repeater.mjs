// A repeater: its client says how to get from a starting value to each item, with a bare `yield`.
// Run it with `node examples/repeater.mjs`, after `npm run build`.
import { Enumerator, inspect, range } from "ruby-enumerable";

/**
 * @template S, T
 * @extends {Enumerator<T>}
 */
class Repeater extends Enumerator {
  /**
   * @param {S} start
   * @param {(start: S) => Generator<T>} rule
   */
  constructor(start, rule) {
    super(function* () {
      return yield* rule(start);
    });
  }
}

const PAGE_SIZE = 100;

/** A table that can only be read a page at a time, and does not tell how many pages it has. */
class PagedTable {
  #rows;

  /** @param {number} count */
  constructor(count) {
    this.#rows = range(1, count).toA();
  }

  /** @param {number} page */
  fetch(page) {
    console.log(`  fetching page ${page}`);
    return this.#rows.drop((page - 1) * PAGE_SIZE).take(PAGE_SIZE);
  }
}

/**
 * @param {string} title
 * @param {() => unknown} compute
 */
function show(title, compute) {
  console.log(title);
  console.log(`  => ${inspect(compute())}`);
}

const scaled = new Repeater(5, function* (n) {
  yield n;
  yield n * 10;
  yield n * 100;
});

const pages = new Repeater(new PagedTable(250), function* (table) {
  for (let page = 1; ; page++) {
    const rows = table.fetch(page);
    if (!rows.isEmpty()) yield rows;
    if (rows.size() < PAGE_SIZE) return;
  }
});

show("Three multiples", () => scaled.toA());
show("The size of every page", () => pages.map((rows) => rows.size()));
show("The first row past 120", () =>
  pages
    .lazy()
    .flatMap((rows) => rows)
    .find((row) => row > 120),
);
show("The last row of the next page", () => pages.next().last());
show("And of the one after", () => pages.next().last());
