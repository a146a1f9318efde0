import { Enumerable, inspect, rb, respondTo } from "ruby-enumerable";

describe("importing active-support", () => {
  it("adds its methods then, to earlier classes too, and none to JavaScript's", async () => {
    class Early extends Enumerable()<number> {
      override *[Symbol.iterator]() {
        yield 1;
      }
    }
    const natives = () =>
      [Array, Object, String, Map, Set].map((it) => Reflect.ownKeys(it.prototype));
    const before = natives();
    expect(["sole" in rb([]), "sole" in new Early(), respondTo([], "blank?")]).toEqual([
      false,
      false,
      false,
    ]);

    jest.requireActual("ruby-enumerable/active-support");
    const { rbAsync } =
      jest.requireActual<typeof import("ruby-enumerable/async")>("ruby-enumerable/async");

    expect(inspect([rb([1]).sole(), new Early().sole(), await rbAsync([1]).sole()])).toBe(
      "[1, 1, 1]",
    );
    expect(respondTo([], "blank?")).toBe(true);
    expect(natives()).toEqual(before);
  });
});
