import fc from "fast-check";
import { fromFragment, isLink, toFragment, type Link } from "../../playground/src/page/link";

const link: Link = { lesson: "lazy", language: "ruby", step: 7, code: 'puts "é 😀 <b>"\n' };

describe("a link", () => {
  it("gives back any code, in characters that no messenger changes", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), (code) => {
        const fragment = toFragment({ ...link, code });
        expect(fragment).toMatch(/^#[\w/-]+$/);
        expect(fromFragment(fragment)).toEqual({ ...link, code });
      }),
    );
  });

  it("is told from a lesson's address", () => {
    expect(["", "#lazy", "#lazy/ru", toFragment(link)].map(isLink)).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  it("is damaged wherever it is cut", () => {
    const whole = toFragment(link);
    for (let end = 1; end < whole.length; end++)
      expect(() => fromFragment(whole.slice(0, end))).toThrow("This link is damaged");
  });

  it("is damaged by a wrong character in its code", () => {
    expect(() => fromFragment(toFragment(link).replace("/cHV0", "/cHV1"))).toThrow("damaged");
  });

  it("is neither made nor read when it would be absurdly long", () => {
    expect(() => toFragment({ ...link, code: "1".repeat(30_000) })).toThrow("too long for a link");
    expect(() => fromFragment(`#${"a".repeat(1e6)}`)).toThrow("This link is too long");
  });
});
