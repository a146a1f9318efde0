import { breakable, chars, downto, eachChar, loop, send, step, times, upto } from "ruby-enumerable";
import { twin, untyped } from "../support/oracle";

describe("times", () => {
  it("counts from 0, and answers the count", () => {
    twin("[3, 0, -1].map { |n| [n.times { log(it) }, n.times, n.times.size] }", (log) =>
      [3, 0, -1].map((n) => [times(n, (i) => log(i)), times(n), times(n).size()]),
    );
    twin("(2**70).times.then { [it.size, it.next] }", () => [
      times(2n ** 70n).size(),
      times(2n ** 70n).next(),
    ]);
  });

  it("refuses a Float", () => {
    twin("1.5.times", () => times(1.5));
  });
});

describe("upto and downto", () => {
  it("include the limit, and answer the start", () => {
    twin(
      "[3, 1, -1, 2.5, -0.5].map { |n| [1.upto(n) { log(it) }, 1.downto(n) { log(it) }, 1.upto(n).size, 1.downto(n).size, 1.downto(n)] }",
      (log) =>
        [3, 1, -1, 2.5, -0.5].map((n) => [
          upto(1, n, (i) => log(i)),
          downto(1, n, (i) => log(i)),
          upto(1, n).size(),
          downto(1, n).size(),
          downto(1, n),
        ]),
    );
  });

  it("go on for ever towards Infinity", () => {
    twin("e = 1.upto(Float::INFINITY); [e.size, e.first(2)]", () => [
      upto(1, Infinity).size(),
      upto(1, Infinity).first(2),
    ]);
  });

  it("refuse a limit that is no number only when it is needed", () => {
    twin('log(1.upto("a")).size', (log) => log(upto(1, untyped("a"))).size());
    twin("1.downto(nil) { }", () => downto(1, untyped(null), () => null));
  });
});

describe("step", () => {
  it("takes a limit and a step, by position or by keyword", () => {
    twin(
      "[1.step(5, 2) { log(it) }, 1.step(by: -1, to: 0) { log(it) }, 1.step(2, by: 0.5) { log(it) }]",
      (log) => [
        step(1, 5, 2, (n) => log(n)),
        step(1, { by: -1, to: 0 }, (n) => log(n)),
        step(1, 2, { by: 0.5 }, (n) => log(n)),
      ],
    );
  });

  it("goes on for ever without a limit", () => {
    twin("1.step { break it if it > 2 }", () =>
      breakable((stop) => step(1, (n) => n > 2 && stop(n))),
    );
  });

  it("refuses wrong arguments", () => {
    twin("1.step(5, 0)", () => step(1, 5, 0));
    twin("1.step(5, 0) { break }", () => step(1, 5, 0, () => null));
    twin("1.step(5, to: 6)", () => step(1, 5, { to: 6 }));
    twin("1.step(5, 1, by: 6)", () => send(1, "step", [5, 1, { by: 6 }]));
    twin('1.step(5, "a") { }', () => step(1, 5, untyped("a"), () => null));
    twin('log(1.step(5, "a")).size', (log) => log(step(1, 5, untyped("a"))).size());
    twin('1.step("a") { }', () => step(1, untyped("a"), () => null));
  });

  it("takes a nil step without a block", () => {
    twin("1.step(3, nil)", () => step(1, 3, untyped(null)));
  });

  it("refuses a nil step when it has a block", () => {
    twin("1.step(3, nil) { }", () => step(1, 3, untyped(null), () => null));
  });
});

describe("chars and eachChar", () => {
  it("go by code point", () => {
    twin(
      's = "a😀é"; [s.chars, "".chars, s.each_char { log(it) }, s.each_char, s.each_char.size, s.each_char.with_index.to_a]',
      (log) => {
        const s = "a😀é";
        return [
          chars(s),
          chars(""),
          eachChar(s, (c) => log(c)),
          eachChar(s),
          eachChar(s).size(),
          eachChar(s).withIndex().toA(),
        ];
      },
    );
  });

  it("end an external iteration with the string", () => {
    twin('e = "ab".each_char; loop { log(e.next) }', (log) => {
      const e = eachChar("ab");
      return loop(() => log(e.next()));
    });
  });
});
