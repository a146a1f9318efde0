// These all fail. `runners.spec.ts` runs them, and reads the reports.
const { Enumerator, float, range, rb, RubyHash, RubySet, step } = require("ruby-enumerable");
const { equalityTester } = require("ruby-enumerable/testing");

// @ts-expect-error -- @types/jest lacks it
expect.addEqualityTesters([equalityTester]);

const unread = Enumerator.produce(() => console.error("was iterated") ?? process.exit(1));

it("an array", () => expect(rb([1, float(2)])).toEqual([1, 2]));
it("a hash", () => expect(RubyHash.of(1, "a")).toEqual(new Map([[1, "b"]])));
it("a set", () => expect(RubySet.of(7, 8)).toEqual(new Set([7])));
it("ranges", () => expect([range(1, 6e7), step(1, null, 2)]).toEqual([]));
it("enumerators", () => expect({ all: rb([unread, unread.lazy(), unread.plus([])]) }).toEqual({}));
