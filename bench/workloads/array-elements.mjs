import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import { proc, rb } from "../library.mjs";

/** @type {(pair: number[]) => string} */
const pairKey = ([a, b]) => `${a},${b}`;
/** @type {(point: { x: number, y: number }) => string} */
const pointKey = ({ x, y }) => `${x},${y}`;
/** The peers' keys are text, so only what is filed under them can be compared. */
const values = (/** @type {unknown} */ answer) =>
  /** @type {unknown[][]} */ (answer).map(([, value]) => value);

class Card {
  constructor(/** @type {number} */ rank) {
    this.rank = rank;
  }

  compare(/** @type {Card} */ other) {
    return this.rank - other.rank;
  }

  worth() {
    return this.rank * 2;
  }
}

/** @type {import("../catalogue.mjs").Group} */
export default (kit) => {
  const { isEven, plus, ascending, rises, visitTwo, score, team, shout } = kit;
  const { sumPair, visitEnds, visited, last, xs, floats, strings, words } = kit;
  const { sparse, pairs, points, players, keys, entries } = kit;
  const cards = players.map((player) => new Card(player.score));

  return {
    "sort, floats": {
      ours: () => rb(floats).sort(),
      lodash: () => _.sortBy(floats),
      remeda: () => R.sort(floats, ascending),
      native: () => floats.toSorted(ascending),
    },
    "sort, strings": {
      ours: () => rb(strings).sort(),
      lodash: () => _.sortBy(strings),
      native: () => strings.toSorted(),
    },
    "sortBy, records": {
      ours: () => rb(players).sortBy(score),
      lodash: () => _.sortBy(players, score),
      remeda: () => R.sortBy(players, score),
      es: () => es.sortBy(players, [score]),
      native: () => players.toSorted((a, b) => a.score - b.score),
    },
    "sortBy, two keys": {
      ours: () => rb(players).sortBy((player) => [player.team, player.score]),
      lodash: () => _.sortBy(players, [team, score]),
      es: () => es.sortBy(players, [team, score]),
      remeda: () => R.sortBy(players, team, score),
    },
    "sum, floats": {
      ours: () => rb(floats).sum(),
      lodash: () => _.sum(floats),
      es: () => es.sum(floats),
      remeda: () => R.sum(floats),
      native: () => floats.reduce(plus, 0),
    },
    "sum(proc), records": {
      ours: () => rb(players).sum(proc("id")),
      lodash: () => _.sumBy(players, "id"),
      es: () => es.sumBy(players, (player) => player.id),
      remeda: () => R.sumBy(players, (player) => player.id),
    },
    "max, floats": {
      ours: () => rb(floats).max(),
      lodash: () => _.max(floats),
      native: () => floats.reduce((a, b) => (b > a ? b : a)),
    },
    "max, strings": {
      ours: () => rb(strings).max(),
      lodash: () => _.max(strings),
      native: () => strings.reduce((a, b) => (b > a ? b : a)),
    },
    "maxBy, records": {
      ours: () => rb(players).maxBy(score),
      lodash: () => _.maxBy(players, score),
      es: () => es.maxBy(players, score),
      remeda: () => R.firstBy(players, [score, "desc"]),
    },
    "minBy(10), records": {
      ours: () => rb(players).minBy(10, score),
      remeda: () => R.takeFirstBy(players, 10, score).sort((a, b) => a.score - b.score),
    },
    "map, records": {
      ours: () => rb(players).map(score),
      lodash: () => _.map(players, score),
      remeda: () => R.map(players, score),
      native: () => players.map(score),
    },
    "map(proc), records": {
      ours: () => rb(players).map(proc("score")),
      lodash: () => _.map(players, "score"),
      remeda: () => R.map(players, R.prop("score")),
      native: () => players.map(score),
    },
    "map(proc), fields of instances": {
      ours: () => rb(cards).map(proc("rank")),
      lodash: () => _.map(cards, "rank"),
      native: () => cards.map((card) => card.rank),
    },
    "map(proc), methods of instances": {
      ours: () => rb(cards).map(proc("worth")),
      lodash: () => _.invokeMap(cards, "worth"),
      native: () => cards.map((card) => card.worth()),
    },
    "sort, instances": {
      ours: () => rb(cards).sort(),
      remeda: () => R.sort(cards, (a, b) => a.compare(b)),
      native: () => cards.toSorted((a, b) => a.compare(b)),
    },
    "uniq, instances": {
      ours: () => rb(cards).uniq(),
      lodash: () => _.uniq(cards),
      es: () => es.uniq(cards),
    },
    "map(proc), strings": {
      ours: () => rb(strings).map(proc("upcase")),
      lodash: () => _.map(strings, shout),
      native: () => strings.map(shout),
    },
    "map, pairs spread": {
      ours: () => rb(pairs).map(plus),
      lodash: () => _.map(pairs, sumPair),
      remeda: () => R.map(pairs, sumPair),
      native: () => pairs.map(sumPair),
    },
    "each, pairs spread": {
      ours: () => visited(rb(pairs).each(visitTwo)),
      lodash: () => visited(_.forEach(pairs, visitEnds)),
      native: () => visited(pairs.forEach(visitEnds)),
    },
    "select, pairs spread": {
      ours: () => rb(pairs).select(rises),
      lodash: () => _.filter(pairs, ([a, b]) => rises(a, b)),
      native: () => pairs.filter(([a, b]) => rises(a, b)),
    },
    "select(proc)": {
      ours: () => rb(xs).select(proc("even?")),
      lodash: () => _.filter(xs, isEven),
      remeda: () => R.filter(xs, isEven),
      native: () => xs.filter(isEven),
    },
    "grep(regexp)": {
      ours: () => rb(strings).grep(/[aeiou]$/),
      lodash: () => _.filter(strings, (text) => /[aeiou]$/.test(text)),
      native: () => strings.filter((text) => /[aeiou]$/.test(text)),
    },
    "include, strings": {
      ours: () => rb(keys).include(keys[last]),
      lodash: () => _.includes(keys, keys[last]),
      native: () => keys.includes(keys[last]),
    },
    "join, strings": {
      ours: () => rb(strings).join(" "),
      lodash: () => _.join(strings, " "),
      native: () => strings.join(" "),
    },
    compact: {
      ours: () => rb(sparse).compact(),
      lodash: () => _.compact(sparse),
      es: () => es.compact(sparse),
      remeda: () => R.filter(sparse, R.isNonNullish),
      native: () => sparse.filter((n) => n !== null),
    },
    "toH, pairs": {
      ours: () => rb(entries).toH(),
      lodash: () => _.fromPairs(entries),
      remeda: () => R.fromEntries(entries),
      native: () => new Map(entries),
    },
    "groupBy, records": {
      ours: () => rb(players).groupBy(team),
      lodash: () => _.groupBy(players, team),
      es: () => es.groupBy(players, team),
      remeda: () => R.groupBy(players, team),
    },
    "groupBy, arrays as keys": {
      ours: () => rb(points).groupBy(({ x, y }) => [x, y]),
      lodash: () => _.groupBy(points, pointKey),
      es: () => es.groupBy(points, pointKey),
      remeda: () => R.groupBy(points, pointKey),
      compareBy: values,
    },
    "tally, strings": {
      ours: () => rb(words).tally(),
      lodash: () => _.countBy(words),
      es: () => es.countBy(words, (word) => word),
      remeda: () => R.countBy(words, (word) => word),
    },
    "tally, pairs": {
      ours: () => rb(pairs).tally(),
      lodash: () => _.countBy(pairs, pairKey),
      es: () => es.countBy(pairs, pairKey),
      remeda: () => R.countBy(pairs, pairKey),
      compareBy: values,
    },
    "tally, records": {
      ours: () => rb(points).tally(),
      lodash: () => _.countBy(points, pointKey),
      es: () => es.countBy(points, pointKey),
      remeda: () => R.countBy(points, pointKey),
      compareBy: values,
    },
    uniq: {
      ours: () => rb(xs).uniq(),
      lodash: () => _.uniq(xs),
      es: () => es.uniq(xs),
      remeda: () => R.unique(xs),
      native: () => [...new Set(xs)],
    },
    "uniq, strings": {
      ours: () => rb(words).uniq(),
      lodash: () => _.uniq(words),
      es: () => es.uniq(words),
      remeda: () => R.unique(words),
      native: () => [...new Set(words)],
    },
    "uniq, pairs": {
      ours: () => rb(pairs).uniq(),
      lodash: () => _.uniqBy(pairs, pairKey),
      es: () => es.uniqBy(pairs, pairKey),
      remeda: () => R.uniqueBy(pairs, pairKey),
    },
    "uniq, records": {
      ours: () => rb(points).uniq(),
      lodash: () => _.uniqBy(points, pointKey),
      es: () => es.uniqBy(points, pointKey),
      remeda: () => R.uniqueBy(points, pointKey),
    },
  };
};
