import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { Enumerator, range, rb, RubyHash } from "ruby-enumerable";

/** @type {unknown[][]} */
const SAMPLES = [
  (/** @type {number} */ n) => n,
  (/** @type {number} */ n) => n + 0.5,
  String,
  (/** @type {number} */ n) => [n, n],
  (/** @type {number} */ n) => ({ n }),
].map((make) => _.times(100, (n) => make(n % 60)));

/** @type {((value: unknown) => string)[]} */
const BLOCKS = [
  (x) => typeof x,
  (x) => String(x),
  () => "",
  (x) => (x ? "a" : "b"),
  (x) => `${x}!`,
];

/** @type {(xs: unknown[], block: (value: unknown) => string) => unknown[]} */
const useOurs = (xs, block) => [
  /** @type {import("ruby-enumerable").Enumerable[]} */ ([
    rb(xs),
    range(1, 20),
    rb(xs).each(),
    rb(xs).toSet(),
  ]).map((all) => [
    all.map(block).sort().min(3),
    all.select(block).uniq().flatten(),
    all.sortBy(block).zip(xs),
    all.groupBy(block).size(),
    all.tally().size(),
    all.eachSlice(3).toA(),
    all.eachCons(2, (a, b) => block(a) + block(b)),
    all.lazy().map(block).select(block).first(10),
    all.sum((x) => block(x).length / 2),
  ]),
  rb(xs).minus(xs).and(xs),
  rb(xs).first(5).permutation(2).toA(),
  rb(xs).first(5).combination(2).toA(),
  rb(xs).first(5).product(xs.slice(0, 5)),
  Enumerator.product(xs.slice(0, 5), xs.slice(0, 5)).each(block),
  rb(xs)
    .each()
    .tap((e) => xs.forEach(() => e.next())),
  RubyHash.new(0).tap((hash) => xs.forEach((x) => hash.set(x, hash.get(x)))),
];

/** @type {(xs: unknown[], block: (value: unknown) => string) => unknown[]} */
const usePeers = (xs, block) => [
  [_.map, _.filter, _.sortBy, _.groupBy, _.countBy, _.uniqBy].map((method) =>
    Reflect.apply(method, _, [xs, block]),
  ),
  [es.groupBy, es.countBy, es.uniqBy].map((method) => Reflect.apply(method, es, [xs, block])),
  [R.map, R.filter, R.sortBy, R.groupBy, R.countBy, R.uniqueBy].map((method) =>
    Reflect.apply(method, R, [xs, block]),
  ),
  [
    _.uniq(xs),
    _.difference(xs, xs),
    _.intersection(xs, xs),
    _.flattenDeep(xs),
    _.zip(xs, xs),
    _.chunk(xs, 3),
  ],
  [
    es.uniq(xs),
    es.difference(xs, xs),
    es.flattenDeep(xs),
    es.zip(xs, xs),
    es.chunk(xs, 3),
    es.windowed(xs, 2),
  ],
  [
    R.unique(xs),
    R.flat(xs),
    R.zip(xs, xs),
    R.chunk(xs, 3),
    R.zipWith(xs, xs, block),
    R.takeFirstBy(xs, 3, block),
  ],
  [es.combinations(xs.slice(0, 5), 2), es.cartesianProduct(xs.slice(0, 5), xs.slice(0, 5))],
  [
    _(xs.concat(xs, xs))
      .map(block)
      .filter((x) => !!block(x))
      .take(10)
      .value(),
    _.zipWith(xs, xs, block),
  ],
];

/**
 * Shows every library several kinds of element and block, as a real program would. Otherwise the
 * engine would compile each for the one case that is being timed.
 */
export function warmUp() {
  for (let round = 0; round < 8; round++) {
    for (const xs of SAMPLES) {
      for (const block of BLOCKS) {
        useOurs(xs, block);
        usePeers(xs, block);
      }
    }
  }
}
