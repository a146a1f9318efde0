import { compare, eql, equals, range, rb, RubyHash } from "ruby-enumerable";
import { twin } from "../../support/oracle";

const packed = (...bytes: number[]) => rb(bytes).pack("C*");

describe("packed bytes", () => {
  it.each([
    [[65], "A"],
    [[0, 127], "\0\x7f"],
    [[], ""],
    [[65], "AB"],
    [[233], "é"],
    [[195, 169], "é"],
  ])("%j compare with %j as in Ruby", (bytes, text) => {
    const ruby = `a = [${bytes}].pack("C*"); b = ${JSON.stringify(text)}`;
    twin(
      `${ruby}; [a == b, b == a, a.eql?(b), b.eql?(a), a <=> b, b <=> a, [a, b].uniq.size]`,
      () => {
        const [a, b] = [packed(...bytes), text];
        return [
          equals(a, b),
          equals(b, a),
          eql(a, b),
          eql(b, a),
          compare(a, b),
          compare(b, a),
          rb([a, b]).uniq().size(),
        ];
      },
    );
  });

  it.each([1, 3000])("are the same key as their text, among %d", (count) => {
    const hash = RubyHash.of<unknown, unknown>(range(1, count).map((n) => [`k${n}`, n] as const));
    hash.set(packed(65), "bytes");
    expect([hash.get("A"), hash.get(packed(107, 49))]).toEqual(["bytes", 1]);
    expect([hash.delete("A"), hash.hasKey(packed(65))]).toEqual(["bytes", false]);
  });
});
