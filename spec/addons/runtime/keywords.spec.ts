import { Data, Enumerator, RubyHash, Struct, sym } from "ruby-enumerable";
import { defineMethod, keywords, send, takeKeywords } from "ruby-enumerable/runtime";
import { exactTwin, untyped } from "../../support/oracle";

const hash = (name: string, value: unknown) => RubyHash.of([[sym(name), value]]);

describe("keywords", () => {
  it("are told from a last Hash", () => {
    exactTwin("[Hash.new(capacity: 5)[1], Hash.new({capacity: 5})[1]]", () => [
      send(send(RubyHash, "new", keywords(hash("capacity", 5))), "[]", [1]),
      send(send(RubyHash, "new", [hash("capacity", 5)]), "[]", [1]),
    ]);
    exactTwin("Hash.new(other: 5)", () => send(RubyHash, "new", keywords(hash("other", 5))));
    exactTwin("[1].clone({freeze: true})", () => send([1], "clone", [hash("freeze", true)]));
  });

  it("reach the built-in methods that have some", () => {
    exactTwin("Enumerator.produce(1, size: 3) { it }.size", () =>
      send(
        send(Enumerator, "produce", [1, ...keywords(hash("size", 3))], (n: number) => n),
        "size",
      ),
    );
    exactTwin("[1].freeze.clone(freeze: false).frozen?", () =>
      send(send(Object.freeze([1]), "clone", keywords(hash("freeze", false))), "frozen?"),
    );
    exactTwin('[2].pack("C", buffer: "\\x01".b).bytes', () => [
      ...(send([2], "pack", ["C", ...keywords(hash("buffer", Uint8Array.of(1)))]) as Uint8Array),
    ]);
    exactTwin("[Struct.new(:a).new(a: 1), Data.define(:a).new(a: 1).with(a: 2)]", () => [
      send(Struct.new("a"), "new", keywords(hash("a", 1))),
      send(send(Data.define("a"), "new", keywords(hash("a", 1))), "with", keywords(hash("a", 2))),
    ]);
  });

  it("are a Hash to any other method, and nothing if there are none", () => {
    exactTwin("[].push(a: 1).push(**{})", () =>
      send(send([], "push", keywords(hash("a", 1))), "push", keywords(RubyHash.of())),
    );
  });

  it("can be taken by a method of yours, once", () => {
    class Taker {}
    defineMethod(Taker, "take", (...args: unknown[]) => takeKeywords(args) ?? args.length);
    const given = hash("a", 1);
    expect(send(new Taker(), "take", keywords(given))).toBe(given);
    expect(send(new Taker(), "take", [given])).toBe(1);
  });

  it("have to be a RubyHash", () => {
    expect(() => keywords(untyped([]))).toThrow("wrong argument type Array (expected RubyHash)");
  });
});
