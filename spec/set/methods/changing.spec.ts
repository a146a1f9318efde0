import { breakable, inspect, range, rb, RubySet, send } from "ruby-enumerable";
import { attempt } from "../../enumerator/fixtures";
import { twin, untyped } from "../../support/oracle";

describe("Set#add, #add?, #delete and #delete?", () => {
  it("answer nil for no change only with a question mark", () => {
    twin(
      "s = Set[1]; [s.add(1).size, s.add?(1), s.add?(2).size, s.delete(9).size, s.delete?(9), s.delete?(1)]",
      () => {
        const s = RubySet.of<number>(1);
        return [
          s.add(1).size(),
          s.tryAdd(1),
          s.tryAdd(2)?.size(),
          s.delete(9).size(),
          s.tryDelete(9),
          s.tryDelete(1),
        ];
      },
    );
  });

  it("take any number, in a set made of literal ones", () => {
    twin("Set[1, 2] << 3", () => RubySet.of(1, 2).add(3));
  });
});

describe("Set#merge, #subtract, #replace and #clear", () => {
  it("change the set itself", () => {
    twin(
      "s = Set[1]; log(s.merge([2], 3..4)); log(s.subtract(2..3)); log(s.replace([5, 5])); s.clear.equal?(s)",
      (log) => {
        const s = RubySet.new([1]);
        log(s.merge([2], range(3, 4)));
        log(s.subtract(range(2, 3)));
        log(s.replace([5, 5]));
        return s.clear() === s;
      },
    );
  });

  it("take the set itself", () => {
    twin("%w[merge subtract replace].map { s = Set[1, 2]; s.send(it, s) }", () =>
      ["merge", "subtract", "replace"].map((name) => {
        const s = RubySet.of(1, 2);
        return send(s, name, [s]);
      }),
    );
  });

  it("leave the set as it was when replace is refused", () => {
    twin("s = Set[1]; (s.replace(1) rescue 0); s", () =>
      RubySet.of(1).tap((s) => attempt(() => s.replace(untyped(1)))),
    );
  });
});

describe("Set's filters", () => {
  it("answer nil for no change only with a bang", () => {
    twin(
      "s = Set[1]; [s.select! { 0 }, s.filter! { 0 }, s.reject! { nil }, s.keep_if { 0 }, s.delete_if { nil }]",
      () => {
        const s = RubySet.of(1);
        return [
          s.selectBang(() => 0),
          s.filterBang(() => 0),
          s.rejectBang(() => null),
          s.keepIf(() => 0),
          s.deleteIf(() => null),
        ];
      },
    );
  });

  it("answer Arrays where they come from Enumerable", () => {
    twin("s = Set[1, 2]; [s.select { it > 1 }, s.reject { it > 1 }, s.map { 0 }]", () => {
      const s = RubySet.of(1, 2);
      return [s.select((n) => n > 1), s.reject((n) => n > 1), s.map(() => 0)];
    });
  });
});

describe("Set#map! and #collect!", () => {
  it("merge equal answers", () => {
    twin("Set[1, 2, 3].map! { it / 2 }.collect! { it + 1 }", () =>
      RubySet.new([1, 2, 3])
        .mapBang((n) => n >> 1)
        .collectBang((n) => n + 1),
    );
  });

  it("change nothing after a break", () => {
    twin("s = Set[1, 2]; s.map! { break if it == 2; 0 }; s", () =>
      RubySet.new([1, 2]).tap((s) => breakable((stop) => s.mapBang((n) => (n === 2 ? stop() : 0)))),
    );
  });
});

describe("Set#flatten and #flatten!", () => {
  it("open sets but not arrays", () => {
    twin("s = Set[1, Set[2, Set[1, [3]]]]; [s.flatten, s.size, s.flatten!, s.flatten!]", () => {
      const s = RubySet.of(1, RubySet.of(2, RubySet.of(1, [3])));
      return [s.flatten(), s.size(), s.flattenBang(), s.flattenBang()];
    });
  });

  it("refuse a set inside itself", () => {
    twin("s = Set[]; s << s; s.flatten", () =>
      RubySet.new()
        .tap((s) => s.add(s))
        .flatten(),
    );
  });
});

describe("Set#reset and #compare_by_identity", () => {
  it("merge members that have become equal", () => {
    twin("a = [1]; s = Set[a, [2]]; a[0] = 2; [s.size, s.reset]", () => {
      const a = [1];
      const s = RubySet.of(a, [2]);
      a[0] = 2;
      return [s.size(), s.reset()];
    });
  });

  it("tell equal arrays apart", () => {
    twin("Set[[1]].compare_by_identity.add([1])", () =>
      RubySet.new([[1]])
        .compareByIdentity()
        .add([1]),
    );
  });
});

describe("a Set that cannot change", () => {
  const CHANGES = [
    ["add", 9],
    ["add", 1],
    ["add?", 9],
    ["add?", 1],
    ["delete", 2],
    ["delete?", 9],
    ["clear"],
    ["reset"],
    ["compare_by_identity"],
    ["replace", [7]],
    ["merge", [1]],
    ["merge", [7]],
    ["merge"],
    ["subtract", [2]],
    ["flatten!"],
    ["map!"],
    ["select!"],
    ["reject!"],
    ["keep_if"],
    ["delete_if"],
  ];

  it("refuses Ruby's changes when it is frozen", () => {
    twin(
      `${inspect(CHANGES)}.each { |name, *args| log(name, args, (Set[1, 2].freeze.send(name, *args) { 1 } rescue $!.message)) }`,
      (log) =>
        rb(CHANGES).each(([name, ...args]) =>
          log(
            name,
            args,
            attempt(() => send(RubySet.of(1, 2).freeze(), String(name), args, () => 1)),
          ),
        ),
    );
  });

  it("refuses Ruby's changes while it is iterated", () => {
    twin(
      `${inspect(CHANGES)}.each { |name, *args| s = Set[1, 2]; log(name, args, (s.each { s.send(name, *args) { 1 } } rescue $!.message)) }`,
      (log) =>
        rb(CHANGES).each(([name, ...args]) => {
          const s = RubySet.of(1, 2);
          log(
            name,
            args,
            attempt(() => s.each(() => send(s, String(name), args, () => 1))),
          );
        }),
    );
  });
});
