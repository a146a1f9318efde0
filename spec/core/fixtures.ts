import { inspect } from "ruby-enumerable";
import { rubyTranscript, transcript, twin, type Log } from "../support/oracle";

/** The Ruby side of the fixtures here and in the Array and Enumerable specs. */
const FIXTURES = `
class Mock; def inspect = "mock"; def to_s = "a mock"; end
class Stack < Array; end
class Source
  include Enumerable
  def initialize(log, yields) = (@log, @yields = log, yields)
  def inspect = "source"
  def each(*args)
    @log.("each", *args)
    @yields.each { |values| @log.("answer", yield(*values)) }
    :done
  ensure
    @log.("ensure")
  end
end
def source(*yields) = Source.new(method(:log), yields)
def mock(**answers)
  note = method(:log)
  Mock.new.tap { |m| answers.each { |name, answer| m.define_singleton_method(name) { |*args| note.(name.to_s.sub("_", "").downcase, *args); answer } } }
end
def attempt; yield; rescue => error; "#{error.class}: #{error.message}"; end
NaN, Infinity = Float::NAN, Float::INFINITY
`;

const RUBY_NAMES: Record<string, string> = {
  equals: "==",
  eql: "eql?",
  compare: "<=>",
  caseEquals: "===",
  plus: "+",
};

export class Mock {
  inspect() {
    return "mock";
  }
  toS() {
    return "a mock";
  }
}

/** An object whose methods log their calls and give fixed answers. */
export function mock<A extends object>(log: Log, answers: A) {
  const methods = Object.entries(answers).map(([name, answer]) => [
    name,
    (...args: unknown[]) => (log(RUBY_NAMES[name] ?? name.toLowerCase(), ...args), answer),
  ]);
  return Object.assign(
    new Mock(),
    Object.fromEntries(methods) as { [K in keyof A]: (...args: unknown[]) => A[K] },
  );
}

/** The result, or the error as text, so that an example can go on to look at what is left. */
export function attempt<T>(run: () => T): T | string {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return `${error.name}: ${error.message}`;
  }
}

/** `twin`, with the fixtures in scope on Ruby's side. */
export function like(ruby: string, typescript: (log: Log) => unknown): void {
  twin(FIXTURES + ruby, typescript);
}

/** Which pair of a longer list a sort fails on depends on the platform's `qsort`. */
const SORTS = /\.(sort(_by)?!?(?![\w!]| \{)|m(in|ax)\(2\))/;

/** `like` for each input, which Ruby reads from its `inspect` as `x`. Reports all that differ. */
export function across<X>(
  inputs: readonly X[],
  ruby: string,
  typescript: (x: X, log: Log) => unknown,
): void {
  const differences = inputs.flatMap((x) => {
    const source = `x = (${inspect(x)}); ${ruby}`;
    const [expected, actual] = [
      rubyTranscript(FIXTURES + source),
      transcript((log) => typescript(x, log)),
    ].map((text) =>
      SORTS.test(ruby) ? text.replace(/comparison of .+? failed/g, "comparison failed") : text,
    );
    return expected === actual ? [] : [{ source, expected, actual }];
  });
  expect(differences).toEqual([]);
}

/** Every pair of one from each list. */
export function pairs<A, B>(left: readonly A[], right: readonly B[]): [A, B][] {
  return left.flatMap((a) => right.map((b): [A, B] => [a, b]));
}

/** Files the same examples under each call of a table, whose keys are the Ruby. */
export function describeCalls<C>(
  owner: string,
  calls: Record<string, C>,
  examples: Record<string, (ruby: string, call: C) => void>,
): void {
  for (const [ruby, call] of Object.entries(calls)) {
    describe(`${owner}#${ruby}`, () => {
      for (const [sentence, check] of Object.entries(examples)) {
        it(sentence, () => check(ruby, call));
      }
    });
  }
}
