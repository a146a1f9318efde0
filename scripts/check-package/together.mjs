import assert from "node:assert/strict";

/**
 * @typedef {{
 *   "ruby-enumerable": typeof import("ruby-enumerable"),
 *   "ruby-enumerable/async": typeof import("ruby-enumerable/async"),
 *   "ruby-enumerable/extras": typeof import("ruby-enumerable/extras"),
 *   "ruby-enumerable/trace": typeof import("ruby-enumerable/trace"),
 *   "ruby-enumerable/testing": typeof import("ruby-enumerable/testing"),
 *   "ruby-enumerable/scalars": typeof import("ruby-enumerable/scalars"),
 *   "ruby-enumerable/runtime": typeof import("ruby-enumerable/runtime"),
 *   "ruby-enumerable/active-support": typeof import("ruby-enumerable/active-support"),
 * }} EntryPoints
 */

/**
 * @param {EntryPoints} mine
 * @param {EntryPoints} theirs
 */
async function exchangeValues(mine, theirs) {
  const { ArgumentError, Enumerable, inspect, range, rb, RubyArray } = mine["ruby-enumerable"];
  const other = theirs["ruby-enumerable"];

  assert.ok(other.range(1, 2) instanceof Enumerable);
  assert.equal(inspect(rb([other.RubySet.of(1), new Set([1])]).uniq()), "[Set[1]]");
  assert.equal(other.inspect(range(1, 4).eachSlice(2)), "#<Enumerator: 1..4:each_slice(2)>");
  assert.throws(() => other.rb([1]).take(-1), ArgumentError);

  const spaced = theirs["ruby-enumerable/extras"].intersperse(range(1, 2), 0);
  assert.ok(spaced instanceof RubyArray);
  assert.equal(inspect(spaced), "[1, 0, 2]");

  const counts = await theirs["ruby-enumerable/async"].rbAsync(spaced).tally();
  assert.ok(counts.equals(rb([1, 0, 2]).tally()));

  const { steps } = theirs["ruby-enumerable/trace"].trace((watch) => watch(spaced).map((n) => -n));
  assert.equal(steps.filter(({ kind }) => kind === "block").length, 3);

  const { serializer, equalityTester } = theirs["ruby-enumerable/testing"];
  assert.ok(serializer.test(spaced));
  assert.ok(equalityTester.call({ equals: other.equals }, spaced, [1, 0, 2]));

  assert.ok(theirs["ruby-enumerable/active-support"].isBlank(rb([])));
  assert.equal(inspect(spaced.inGroupsOf(2)), "[[1, 0], [2, nil]]");

  const { defineMethod, send } = theirs["ruby-enumerable/runtime"];
  const Point = mine["ruby-enumerable"].Struct.new("x", "y");
  defineMethod(Point, "origin?", () => true);
  assert.ok(send(new Point(0, 0), "origin?"));
  assert.equal(inspect(send(new Point(1, 2), "sum", [other.float(0)])), "3.0");
  assert.equal(send("a", "center", [3, "*"]), "*a*");
}

/**
 * Both ways of loading must give the very same exports, whose values pass between entry points.
 * @param {EntryPoints} imported
 * @param {EntryPoints} required
 */
export async function useTogether(imported, required) {
  for (const name of /** @type {(keyof EntryPoints)[]} */ (Object.keys(imported))) {
    assert.notDeepEqual({ ...imported[name] }, {}, `${name} exports nothing`);
    assert.deepEqual({ ...imported[name] }, { ...required[name] });
  }
  await exchangeValues(imported, required);
  await exchangeValues(required, imported);
}
