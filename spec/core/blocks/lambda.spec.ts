import { lambda, rb, RubyHash, RubySet, send } from "ruby-enumerable";
import { twin, untyped, type Log } from "../../support/oracle";

const NAMES =
  `map flat_map each select filter_map any? all? count min_by sort_by group_by partition find
  find_index reject each_entry take_while drop_while minmax_by to_set reverse_each each_with_index`.split(
    /\s+/,
  );

const RECEIVERS: Record<string, () => unknown> = {
  "[[1, 2]]": () => [[1, 2]],
  "{1 => 2}": () => RubyHash.of(1, 2),
  "{1 => 2}.each": () => RubyHash.of(1, 2).each(),
  "Set[[1, 2]]": () => RubySet.of([1, 2]),
  "[7].each_with_index": () => rb([7]).eachWithIndex(),
};

const LAMBDAS: Record<string, (log: Log) => (...values: never[]) => unknown> = {
  "->(a) { log(a); 1 }": (log) => lambda((a: unknown) => (log(a), 1)),
  "->(a, b) { log(a, b); 1 }": (log) => lambda((a: unknown, b: unknown) => (log(a, b), 1)),
  "->(*a) { log(a); 1 }": (log) => lambda((...a: unknown[]) => (log(a), 1), -1),
};

function note(log: Log, name: string, run: () => unknown): void {
  log(name);
  try {
    run();
  } catch (error) {
    log((error as Error).message);
  }
}

describe.each(Object.entries(LAMBDAS))("%s as a block", (ruby, make) => {
  it.each(Object.entries(RECEIVERS))("gets what Ruby gives it from %s", (receiver, create) => {
    twin(
      `%w[${NAMES.join(" ")}].each { |m| log(m); (${receiver}).send(m, &${ruby}) rescue log($!.message) }; nil`,
      (log) => {
        for (const name of NAMES) note(log, name, () => send(create(), name, [], make(log)));
      },
    );
  });

  it("gets what Ruby gives it from a Lazy", () => {
    const names = "map flat_map select reject filter_map take_while drop_while uniq".split(" ");
    twin(
      `%w[${names.join(" ")}].each { |m| log(m); [7].each_with_index.lazy.send(m, &${ruby}).to_a rescue log($!.message) }; nil`,
      (log) => {
        for (const name of names)
          note(log, name, () =>
            send(send(rb([7]).eachWithIndex().lazy(), name, [], make(log)), "to_a"),
          );
      },
    );
  });

  it("gets what Ruby gives it from the methods with rules of their own", () => {
    twin(`[1].zip([2], &${ruby})`, (log) => send([1], "zip", [[2]], make(log)));
    twin(`[1].each.zip([2], &${ruby})`, (log) => send(rb([1]).each(), "zip", [[2]], make(log)));
    twin(`[1, 2].each_cons(2, &${ruby})`, (log) => send([1, 2], "each_cons", [2], make(log)));
    twin(`[1, 2].inject(&${ruby})`, (log) => send([1, 2], "inject", [], make(log)));
    twin(`[[1, 2]].to_h(&${ruby})`, (log) => send([[1, 2]], "to_h", [], make(log)));
    twin(`[[1, 2]].grep(${ruby})`, (log) => rb([[1, 2]]).grep(make(log)));
    twin(`Hash.new(&${ruby})[1]`, (log) => send(send(RubyHash, "new", [], make(log)), "[]", [1]));
  });
});

describe("lambda", () => {
  it("counts its arguments when it is called", () => {
    twin("->(a, b, *c) {}.call(1)", () => lambda((..._: number[]) => null, -3)(1));
    expect(lambda((a: number, b = 2) => a + b, -2)(1)).toBe(3);
  });

  it("needs a function", () => {
    expect(() => lambda(untyped(1))).toThrow("wrong argument type Integer (expected Proc)");
  });
});
