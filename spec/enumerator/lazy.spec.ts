import { Enumerator, loop, range, rb, RubyHash, send } from "ruby-enumerable";
import { attempt, COUNTED, counted, INT, int, Part, PART, several, SEVERAL } from "./fixtures";
import { twin, untyped } from "../support/oracle";

describe("Enumerator::Lazy.new", () => {
  it("yields what the block gives its yielder", () => {
    twin(
      "e = Enumerator::Lazy.new(1.., 5) { |y, n| y << log(n) << -n }; [e, e.size, e.first(3), e.next]",
      (log) => {
        const e = new Enumerator.Lazy(range(1, null), 5, (y, n) => y.push(log(n)).push(-n));
        return [e, e.size(), e.first(3), e.next()];
      },
    );
  });

  it("gives the block all the values of a yield", () => {
    twin(`${SEVERAL}; Enumerator::Lazy.new(several) { |y, *a| y << a }.force`, () =>
      new Enumerator.Lazy(several(), (y, ...a) => y.push(a)).force(),
    );
  });

  it("pauses inside the block as far as the values go", () => {
    twin(
      "e = Enumerator::Lazy.new([1, 2], -> { 4 }) { |y, n| y << n << n }; log(e.size); loop { log(e.next) }",
      (log) => {
        const e = new Enumerator.Lazy(
          [1, 2],
          () => 4,
          (y, n) => y.push(n).push(n),
        );
        log(e.size());
        return loop(() => log(e.next()));
      },
    );
  });

  it("needs a source and a block", () => {
    twin("Enumerator::Lazy.new([1])", () => send(Enumerator.Lazy, "new", [[1]]));
    twin("Enumerator::Lazy.new { }", () => send(Enumerator.Lazy, "new", [], () => null));
  });
});

describe("a lazy method without its block", () => {
  it("fails at once", () => {
    twin(
      "%w[map select reject filter_map flat_map take_while drop_while collect filter find_all collect_concat chunk_while slice_when slice_before slice_after grep].map { [1].lazy.send(it) rescue $!.message }",
      () =>
        "map select reject filter_map flat_map take_while drop_while collect filter find_all collect_concat chunk_while slice_when slice_before slice_after grep"
          .split(" ")
          .map((m) => attempt(() => send(rb([1]).lazy(), m))),
    );
  });
});

describe("a Lazy inside itself", () => {
  it("keeps the state of each pass apart", () => {
    twin("e = (1..3).lazy.take(2); e.flat_map { e }.to_a", () => {
      const e = range(1, 3).lazy().take(2);
      return e.flatMap(() => e).toA();
    });
    twin("e = (1..3).lazy.take(2); e.zip(e).to_a", () => {
      const e = range(1, 3).lazy().take(2);
      return e.zip(e).toA();
    });
  });
});

describe("Enumerator::Lazy#force", () => {
  it("passes its arguments to the source", () => {
    twin(`${PART}; part.new("a").lazy.force(1, 2)`, (log) => new Part(log, "a").lazy().force(1, 2));
  });

  it("drops its arguments at a stage", () => {
    twin(`${PART}; part.new("a").lazy.map { it }.take(1).force(1, 2)`, (log) =>
      new Part(log, "a")
        .lazy()
        .map((s) => s)
        .take(1)
        .force(1, 2),
    );
  });
});

describe("Enumerator::Lazy#eager", () => {
  it("answers an ordinary Enumerator of the same size", () => {
    twin("e = (1..3).lazy.map { -it }.eager; [e, e.size, e.map { it }, e.next]", () => {
      const e = range(1, 3)
        .lazy()
        .map((n) => -n)
        .eager();
      return [e, e.size(), e.map((n) => n), e.next()];
    });
  });
});

describe("Enumerator::Lazy#lazy", () => {
  it("answers itself", () => {
    twin("e = [1].lazy; e.lazy.equal?(e)", () => {
      const e = rb([1]).lazy();
      return e.lazy() === e;
    });
  });
});

describe("Enumerator::Lazy#to_enum", () => {
  it("answers a Lazy, with the size that the block gives", () => {
    twin("e = (1..).lazy.to_enum(:each_slice, 2) { |n| n * 5 }; [e, e.size, e.first(2)]", () => {
      const e = range(1, null)
        .lazy()
        .toEnum("each_slice", 2, (n: number) => n * 5);
      return [e, e.size(), e.first(2)];
    });
    twin("e = (1..2).lazy.enum_for; [e, e.size, e.force]", () => {
      const e = range(1, 2).lazy().enumFor();
      return [e, e.size(), e.force()];
    });
  });

  it("uses the eager form of a lazy method", () => {
    twin(
      "%i[map select with_index each_with_index uniq zip].map { e = (1..2).lazy.to_enum(it); [e, e.to_a] }",
      () =>
        ["map", "select", "with_index", "each_with_index", "uniq", "zip"].map((name) => {
          const e = range(1, 2).lazy().toEnum(name);
          return [e, e.toA()];
        }),
    );
  });
});

describe("Enumerator::Lazy#flat_map", () => {
  it("opens arrays and lazies, but no other collection", () => {
    twin("[[1, [2]], (3..4).lazy, 5..6, {7 => 8}, [9].each, nil].lazy.flat_map { it }.force", () =>
      rb([[1, [2]], range(3, 4).lazy(), range(5, 6), RubyHash.of(7, 8), rb([9]).each(), null])
        .lazy()
        .flatMap((x) => x)
        .force(),
    );
  });

  it("opens what converts with to_ary", () => {
    twin("o = Object.new; def o.to_ary = [1, 2]; [o].lazy.flat_map { it }.force", () =>
      rb([{ toAry: () => [1, 2] }])
        .lazy()
        .flatMap((x) => x)
        .force(),
    );
  });

  it("stops inside an endless answer", () => {
    twin("(1..).lazy.flat_map { (it..).lazy }.take(3).force", () =>
      range(1, null)
        .lazy()
        .flatMap((n) => range(n, null).lazy())
        .take(3)
        .force(),
    );
  });
});

describe("Enumerator::Lazy#take and #drop", () => {
  it("read nothing for take(0)", () => {
    twin(`${COUNTED}; counted(3).lazy.map { it }.take(0).map { it }.force`, (log) =>
      counted(log, 3)
        .lazy()
        .map((n) => n)
        .take(0)
        .map((n) => n)
        .force(),
    );
  });

  it("stop at the shorter of two takes", () => {
    twin(
      `${COUNTED}; [counted(5).lazy.take(3).take(2).force, counted(5).lazy.take(2).drop(2).force, counted(5).lazy.take(2).flat_map { [it, it] }.force]`,
      (log) => {
        const e = counted(log, 5).lazy();
        return [
          e.take(3).take(2).force(),
          e.take(2).drop(2).force(),
          e
            .take(2)
            .flatMap((n) => [n, n])
            .force(),
        ];
      },
    );
  });

  it("show the converted count of take", () => {
    twin(`${INT}; e = (1..5).lazy.take(int(2)); log(e); [e.force, e.size]`, (log) => {
      const e = log(range(1, 5).lazy().take(int(log, 2)));
      return [e.force(), e.size()];
    });
  });

  it("convert the count of drop again for each pass", () => {
    twin(`${INT}; e = (1..5).lazy.drop(int(2)); log(e); e.force`, (log) =>
      log(range(1, 5).lazy().drop(int(log, 2))).force(),
    );
  });

  it("refuse a negative count at once", () => {
    twin("[1].lazy.take(-1)", () => rb([1]).lazy().take(-1));
    twin("[1].lazy.drop(-1)", () => rb([1]).lazy().drop(-1));
  });

  it("work out their sizes", () => {
    twin(
      '[1.., 1..3, "a".."c"].map { [it.lazy.take(5).size, it.lazy.drop(5).size, it.lazy.take(0).size] }',
      () =>
        [range(1, null), range(1, 3), range("a", "c")].map((r) => [
          r.lazy().take(5).size(),
          r.lazy().drop(5).size(),
          r.lazy().take(0).size(),
        ]),
    );
  });
});

describe("Enumerator::Lazy#zip", () => {
  it("reads an enumerator in step, and fills with nil", () => {
    twin(
      `${COUNTED}; e = (1..3).lazy.zip(counted(1), [7, 8]); [e.size, e.force, e.force]`,
      (log) => {
        const e = range(1, 3).lazy().zip(counted(log, 1), [7, 8]);
        return [e.size(), e.force(), e.force()];
      },
    );
  });

  it("refuses at once what cannot be iterated", () => {
    twin("[1].lazy.zip(1)", () => rb([1]).lazy().zip(untyped(1)));
  });

  it("takes what converts with to_ary, and packs several values", () => {
    twin("o = Object.new; def o.to_ary = [5]; [1].lazy.zip(o).to_a", () =>
      rb([1])
        .lazy()
        .zip(untyped({ toAry: () => [5] }))
        .toA(),
    );
    twin(`${SEVERAL}; (1..7).lazy.zip(several).to_a`, () =>
      range(1, 7).lazy().zip(several()).toA(),
    );
  });

  it("runs at once with a block", () => {
    twin("[1].lazy.zip([2]) { log(it) }", (log) =>
      rb([1])
        .lazy()
        .zip([2], (row) => log(row)),
    );
  });
});

describe("Enumerator::Lazy#with_index", () => {
  it("counts from nil, a Float or a negative Integer", () => {
    twin("[nil, 1.5, -3].map { e = [7, 8].lazy.with_index(it); [e, e.force] }", () =>
      [null, 1.5, -3].map((from) => {
        const e = rb([7, 8]).lazy().withIndex(from);
        return [e, e.force()];
      }),
    );
  });

  it("yields a pair that the next block can spread", () => {
    twin("%w[a b].lazy.with_index.map { |s, i| s * i }.force", () =>
      rb(["a", "b"])
        .lazy()
        .withIndex()
        .map((s, i) => s.repeat(i))
        .force(),
    );
    twin("%w[a b].lazy.each_with_index.select { |s, i| i > 0 }.map { |x| x }.force", () =>
      rb(["a", "b"])
        .lazy()
        .eachWithIndex()
        .select((_, i) => i > 0)
        .map((x) => x)
        .force(),
    );
  });
});
