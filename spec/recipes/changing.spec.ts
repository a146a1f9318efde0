import { Enumerable, proc, Random, range, rb, RubyArray, RubyHash, RubySet } from "ruby-enumerable";
import { deleteAtIndexes, extract, omitIndexes } from "ruby-enumerable/extras";
import { twin, type Log } from "../support/oracle";
import { symHash, syms, words } from "./fixtures";

describe("replacing against assigning", () => {
  it("shows through every name for the array, and not in the argument", () =>
    twin("a = b = %i[a b c d]; c = %i[x y z]; a.replace(c); [b, a.equal?(b), a.equal?(c)]", () => {
      const [plain, c] = [syms("a b c d").toArray(), syms("x y z")];
      const a = rb(plain).replace(c);
      return [plain, a.isSame(plain), a.isSame(c)];
    }));

  it("can shorten the array", () =>
    twin("%i[a b c d].replace(%i[e f])", () => syms("a b c d").replace(syms("e f"))));

  it("reaches a caller's array, as clearing and pushing does", () =>
    twin(
      "[%w[x y z].tap { it.replace(%w[a b]) }, %w[x y z].tap { it.clear << 'a' << 'b' }]",
      () => [
        words("x y z").tap((a) => a.replace(["a", "b"])),
        words("x y z").tap((a) => a.clear().push("a").push("b")),
      ],
    ));
});

describe("changing an array's length in place", () => {
  it.each<[string, (a: RubyArray<number | null>) => unknown]>([
    ["a << 6", (a) => a.push(6)],
    ["a[7] = 100", (a) => a.set(7, 100)],
    ["a.clear", (a) => a.clear()],
    ["a.push(nil).compact!", (a) => a.push(null).compactBang()],
    ["a.concat([6, 7])", (a) => a.concat([6, 7])],
    ["a.delete(2)", (a) => a.delete(2)],
    ["a.delete_at(2)", (a) => a.deleteAt(2)],
    ["a.delete_if(&:odd?)", (a) => a.deleteIf(proc("odd?"))],
    ["a.reject!(&:odd?)", (a) => a.rejectBang(proc("odd?"))],
    ["a.fill(0, 3, 4)", (a) => a.fill(0, 3, 4)],
    ["a.insert(1, 0)", (a) => a.insert(1, 0)],
    ["a.keep_if(&:odd?)", (a) => a.keepIf(proc("odd?"))],
    ["a.select!(&:odd?)", (a) => a.selectBang(proc("odd?"))],
    ["a.pop", (a) => a.pop()],
    ["a.push(6, 7)", (a) => a.push(6, 7)],
    ["a.replace([5, 5, 5])", (a) => a.replace([5, 5, 5])],
    ["a.shift", (a) => a.shift()],
    ["a.slice!(1, 2)", (a) => a.sliceBang(1, 2)],
    ["a.uniq!(&:odd?)", (a) => a.uniqBang(proc("odd?"))],
    ["a.unshift(0)", (a) => a.unshift(0)],
  ])("is what %s does", (ruby, change) =>
    twin(`a = [1, 2, 3, 4, 5]; [(${ruby}), a]`, () => {
      const plain = [1, 2, 3, 4, 5];
      return [change(rb(plain)), plain];
    }),
  );

  it("keeps its identity, though not its hash", () =>
    twin(
      "a = b = [1, 2, 3]; was = a.hash; a.clear.concat([5, 5, 5]); [b, a.hash == was, a.equal?(b)]",
      () => {
        const b = [1, 2, 3];
        const a = rb(b);
        const was = a.hash();
        a.clear().concat([5, 5, 5]);
        return [b, a.hash() === was, a.isSame(b)];
      },
    ));
});

describe("removing one object", () => {
  it("pops the last", () =>
    twin("a = [1, 2, 3]; [a.pop, a]", () => {
      const a = [1, 2, 3];
      return [rb(a).pop(), a];
    }));

  it("deletes any other by value", () =>
    twin("a = [1, 3, 4]; [a.delete(3), a]", () => {
      const a = [1, 3, 4];
      return [rb(a).delete(3), a];
    }));
});

describe("removing at several indexes", () => {
  const unwanted = RubySet.of(1, 2);

  it("is delete_if.with_index", () =>
    twin("%w[a b c].delete_if.with_index { |_, i| Set[1, 2].include?(i) }", () =>
      words("a b c")
        .deleteIf()
        .withIndex((_, i) => unwanted.include(i)),
    ));

  it("can delete from the highest down", () =>
    twin("a = %w[a b c]; [1, 2].sort.reverse.each { a.delete_at(it) }; a", () =>
      words("a b c").tap((a) =>
        unwanted
          .sort()
          .reverse()
          .each((i) => a.deleteAt(i)),
      ),
    ));

  it("can look each element's index up", () =>
    twin("a = %w[a b c]; a.reject { Set[1, 2].include?(a.index(it)) }", () => {
      const a = words("a b c");
      return a.reject((e) => unwanted.include(a.index(e)));
    }));

  it("can join the slices between them", () =>
    twin("[-1, 1, 3, 5].each_cons(2).flat_map { |i, j| %w[a b c d e][i + 1...j] }", () =>
      rb([-1, 1, 3, 5])
        .eachCons(2)
        .flatMap((i, j) => words("a b c d e").get(range(i + 1, j, true))),
    ));

  it("is deleteAtIndexes, or omitIndexes for a copy", () =>
    twin("[%w[a b c].take(1), %w[a b c d e].values_at(0, 2, 4)]", () => [
      words("a b c").tap((a) => deleteAtIndexes(a, unwanted)),
      omitIndexes(words("a b c d e"), [1, 3]).toA(),
    ]));
});

describe("taking matching elements out", () => {
  type Take = (a: RubyArray<number>, test: (n: number) => boolean) => unknown;
  const TWICE =
    "a = [*1..8]; [proc { it < 3 }, proc { it > 5 }].each { |test| out, a = a.partition(&test); log out, a }; nil";
  const twice = (log: Log, take: Take) => {
    const a = range(1, 8).toA();
    for (const test of [(n: number) => n < 3, (n: number) => n > 5]) log(take(a, test), a);
  };

  it.each<[string, Take]>([
    ["extract", (a, test) => extract(a, test)],
    [
      "what a copy has more after delete_if",
      (a, test) =>
        a
          .dup()
          .tap(() => a.deleteIf(test))
          .minus(a),
    ],
    ["select and then reject!", (a, test) => a.select(test).tap(() => a.rejectBang(test))],
    ["select and then delete of each", (a, test) => a.select(test).each((n) => a.delete(n))],
    ["a copy less the result of reject!", (a, test) => a.dup().minus(a.rejectBang(test) ?? a)],
  ])("is %s", (_, take) => twin(TWICE, (log) => twice(log, take)));

  it.each<[number[], string, (n: number) => boolean]>([
    [[1, 2, 3, 4, 5], "it < 3", (n) => n < 3],
    [[1, 2, 3], "it.odd?", (n) => n % 2 === 1],
    [[10, 9, 2, 1, 3, 45, 52], "it < 3", (n) => n < 3],
  ])("splits %j where %s", (list, ruby, test) =>
    twin(`[${list}].partition { ${ruby} }`, () => {
      const rest = [...list];
      return [extract(rest, test), rest];
    }),
  );

  it("is not needed where partition or group_by will do", () =>
    twin("[[*1..8].partition { it < 3 }, [*1..5].group_by { it > 3 }]", () => [
      range(1, 8)
        .toA()
        .partition((n) => n < 3),
      range(1, 5)
        .toA()
        .groupBy((n) => n > 3),
    ]));
});

describe("what a removal answers", () => {
  it("is the survivors, for reject!", () =>
    twin("a = [1, 2, 3]; [a.dup - a.reject! { it > 1 }, a]", () => {
      const a = rb([1, 2, 3]);
      return [a.dup().minus(a.rejectBang((n) => n > 1) ?? a), a];
    }));

  it("is the removed, for extract", () =>
    twin("[1, 2, 3].partition { it > 1 }", () => {
      const a = [1, 2, 3];
      return [extract(a, (n) => n > 1), a];
    }));

  it("is both, for a partitioned Hash", () =>
    twin("{x: 1, y: 2, z: 3}.partition { |_, n| n > 1 }.map { Hash[it] }", () =>
      symHash({ x: 1, y: 2, z: 3 })
        .partition((_, n) => n > 1)
        .map((pairs) => RubyHash.of(pairs)),
    ));

  it("is the value, nil or the block's answer, for delete", () =>
    twin(
      "a = %w[a b b b c]; [a.delete('b'), a, a.delete('z'), a.delete('z') { 'not found' }]",
      () => {
        const a = words("a b b b c");
        return [a.delete("b"), a, a.delete("z"), a.delete("z", () => "not found")];
      },
    ));
});

describe("removing marked objects", () => {
  class Task {
    constructor(readonly done: boolean) {}
  }
  const tasks = () => rb([false, true, false]).map((done) => new Task(done));
  const TASKS = "task = Struct.new(:done); a = [false, true, false].map { task.new(it) }";

  it("changes the array under reject! and delete_if, but not under reject", () =>
    twin(
      `${TASKS}; %i[reject! delete_if reject].map { |m| b = a.dup; [b.send(m, &:done).map(&:done), b.size] }`,
      () =>
        (["rejectBang", "deleteIf", "reject"] as const).map((method) => {
          const b = tasks();
          return [b[method](proc("done"))?.map(proc("done")), b.size()];
        }),
    ));

  it("works on marks that are drawn by sample", () =>
    twin(
      "r = Random.new(1); (1..3).map { [true, false].sample(random: r) }.reject(&:itself)",
      () => {
        const random = Random.new(1);
        return range(1, 3)
          .map(() => rb([true, false]).sample({ random }))
          .reject(proc("itself"));
      },
    ));
});

describe("a container of your own", () => {
  class Shelf extends Enumerable()<string> {
    constructor(readonly things: RubyArray<string>) {
      super();
    }
    override *[Symbol.iterator]() {
      yield* this.things;
    }
  }
  const names = words("Marty Fred Janice John").freeze();
  const NAMES = "a, b = %w[Marty Fred Janice John].each_slice(2).to_a";

  it("can be appended to another once it has each", () =>
    twin(`${NAMES}; a.each { b << it }; b`, () =>
      names.last(2).tap((b) => new Shelf(names.first(2)).eachEntry((name) => b.push(name))),
    ));

  it("is added by + on to_a, and nested by <<", () =>
    twin(`${NAMES}; [a + b, a << b]`, () => {
      const [a, b] = [new Shelf(names.first(2)), new Shelf(names.last(2))];
      return [a.toA().plus(b.toA()), rb<unknown>(a.toArray()).push(b.toA())];
    }));
});

describe("removing the first minimum", () => {
  const list = () => rb([1, 2, 3, 1, 2, 3]);
  const LIST = "a = [1, 2, 3, 1, 2, 3]";

  it("is not reject, which takes them all", () =>
    twin(`${LIST}; a.reject { it == a.min }`, () => list().reject((n) => n === list().min())));

  it("is delete_at of its index, safely on an empty array", () =>
    twin(`${LIST}; [a, []].map { [it.delete_at(it.index(it.min) || 0), it] }`, () =>
      [list(), rb<number>([])].map((a) => [a.deleteAt(a.index(a.min()) ?? 0), a]),
    ));

  it("can take the index from the least pair", () =>
    twin(`${LIST}; a.tap { it.delete_at(it.each_with_index.min.last) }`, () =>
      list().tap((a) => a.deleteAt(a.eachWithIndex().min()?.[1] ?? 0)),
    ));

  it("is drop_while, if it comes first", () =>
    twin(`${LIST}; a.drop_while { it == a.min }`, () =>
      list().dropWhile((n) => n === list().min()),
    ));
});
