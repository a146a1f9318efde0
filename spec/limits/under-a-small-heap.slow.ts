import { run } from "./small-heap";

const TOO_MANY = "RangeError: too many elements to collect (the maximum is 67108864)";

describe("a result known to be longer than 2^26", () => {
  const REFUSALS = Object.entries({
    "RubyArray.new(big)": "ArgumentError: array size too big",
    "RubyArray.new(big, () => 0)": "ArgumentError: array size too big",
    "list.set(big, 0)": "IndexError: index 67108865 too big",
    "list.set(big, 0, [1])": "IndexError: index 67108866 too big",
    "list.set(range(big, big), [1])": "IndexError: index 67108866 too big",
    "list.insert(big, 0)": "IndexError: index 67108866 too big",
    "list.valuesAt(range(1, big))": "IndexError: index 67108864 too big",
    "list.fill(0, 0, big)": "ArgumentError: argument too big",
    "list.fill(range(0, big), () => 0)": "ArgumentError: argument too big",
    "list.times(2 ** 25 + 1)": "ArgumentError: argument too big",
    "list.product(...Array(26).fill([0, 1]))": "RangeError: too big to product",
    "list.pack(`x${big}`)": "ArgumentError: pack result too big",
    "list.pack(`@${2 ** 40}`)": "ArgumentError: pack result too big",
    'rb(["a"]).pack(`a${big}`)': "ArgumentError: pack result too big",
    "list.cycle().first(big)": TOO_MANY,
    "list.cycle().toA()": TOO_MANY,
    "list.repeatedPermutation(27).toA()": TOO_MANY,
    "range(1, null).first(big)": TOO_MANY,
    'range("a", null).first(big)': TOO_MANY,
    "range(1, big).last(big)": TOO_MANY,
    "range(1, big).toA()": TOO_MANY,
    "range(1, Infinity).toA()": TOO_MANY,
    "range(1, null).toA()": "RangeError: cannot convert endless range to an array",
    "range(1, null).lazy().map((n) => n).force()": TOO_MANY,
    "step(1, null, 2).toA()": TOO_MANY,
    "times(big).toA()": TOO_MANY,
    "new Enumerator(big, () => {}).toA()": TOO_MANY,
    "Enumerator.product(range(1, 1e5), range(1, 1e5)).toA()": TOO_MANY,
  });
  let outcomes: string[];

  beforeAll(() => {
    const attempts = REFUSALS.map(
      ([call]) => `console.log(attempt(() => ${call}), inspect(list));`,
    );
    outcomes = run(`const big = 2 ** 26 + 1, list = rb([1, 2]); ${attempts.join("")}`);
  });

  it.each(REFUSALS.map((refusal, index) => [...refusal, index] as const))(
    "is refused by %s, which changes nothing",
    (_, error, index) => {
      expect(outcomes[index]).toBe(`${error} [1, 2]`);
    },
  );
});

describe("an endless source of unknown size", () => {
  it("ends in an error at the maximum, given the memory", () => {
    const endless = "new Enumerator((y) => { for (;;) y.push(1); })";
    expect(run(`console.log(attempt(() => ${endless}.toA()))`, 4096)).toEqual([TOO_MANY]);
  });
});

describe("200,000 levels of nesting", () => {
  const setUp = `const nest = () => { let deep = [1]; for (let i = 0; i < 2e5; i++) deep = [deep]; return deep; };
    const [a, b] = [nest(), nest()];`;

  it("are flattened and converted", () => {
    expect(
      run(`${setUp} console.log(inspect([rb(a).flatten(), rb(toJS(a)).flattenBang()]))`),
    ).toEqual(["[[1], [1]]"]);
  });

  it("raise SystemStackError in the recursive protocols, which work again afterwards", () => {
    const protocols = [
      "inspect(a)",
      "equals(a, b)",
      "rb(a).eql(b)",
      "compare(a, b)",
      "rb(a).hash()",
      "rb(a).join()",
      "JSON.stringify(rb(a))",
    ];
    const attempts = protocols.map((call) => `console.log(attempt(() => ${call}));`).join("");
    expect(run(`${setUp} ${attempts} console.log(inspect(rb([[[1]], [[1]]]).uniq()))`)).toEqual([
      ...protocols.map(() => "SystemStackError: stack level too deep"),
      "[[[1]]]",
    ]);
  });
});

describe("a million elements", () => {
  it("work in every method of Array, Hash, Set and Range", () => {
    const report = run(`
      const { largeCalls } = await import("./spec/limits/large-calls.mjs");
      const calls = largeCalls(1e6);
      for (const { label, prepare } of calls) try { prepare()(); } catch (error) { console.log(label, String(error)); }
      console.log(calls.length > 400);`);
    expect(report).toEqual(["true"]);
  }, 900_000);
});

describe("structural hash codes", () => {
  it("differ from one process to the next", () => {
    const codes = () =>
      run(`console.log(rb([1, "a"]).hash(), rb({ a: 1 }).hash(), range(1, 2).hash())`);
    expect(codes()).not.toEqual(codes());
  });
});
