import {
  Enumerable,
  Enumerator,
  inspect,
  loop,
  range,
  rb,
  RubyHash,
  RubySet,
  send,
  step,
} from "ruby-enumerable";
import { INSTANCE_TABLES } from "../../lib/dispatch/lookup";
import { twin, type Log } from "../support/oracle";
import { counted, COUNTED } from "./fixtures";

const BAG = `s = self; Class.new { include Enumerable; def inspect = "bag"
  define_method(:each) { |&block| next to_enum unless block
    [3, 1, 2].each { block.call(s.log(it)) }; self } }.new`;

function bag(log: Log) {
  return new (class extends Enumerable()<number> {
    override *[Symbol.iterator]() {
      for (const n of [3, 1, 2]) yield log(n);
    }
    inspect() {
      return "bag";
    }
  })();
}

const RECEIVERS: [name: string, ruby: string, make: (log: Log) => object][] = [
  ["Enumerable", BAG, bag],
  ["Array", "[3, 1, 2]", () => rb([3, 1, 2])],
  ["Hash", "{3 => 4, 1 => 5, 2 => 6}", () => RubyHash.of(3, 4, 1, 5, 2, 6)],
  ["Set", "Set[3, 1, 2]", () => RubySet.of(3, 1, 2)],
  ["Range", "1..3", () => range(1, 3)],
  ["Range of strings", '"a".."c"', () => range("a", "c")],
  ["Enumerator", `${COUNTED}; counted(3)`, (log) => counted(log, 3)],
  ["Enumerator of two values", "[3, 1, 2].each_with_index", () => rb([3, 1, 2]).eachWithIndex()],
  ["Lazy", `${COUNTED}; counted(3).lazy`, (log) => counted(log, 3).lazy()],
  ["ArithmeticSequence", "1.step(5, 2)", () => step(1, 5, 2)],
  ["Chain", "[3, 1].chain([2])", () => rb([3, 1]).chain([2])],
  ["Product", "Enumerator.product([3, 1], [2])", () => Enumerator.product([3, 1], [2])],
];

/** The methods of a receiver that answer an Enumerator, with 2 for each argument that they need. */
function enumeratingCalls(receiver: object): [string, number[]][] {
  const [, table] = [...INSTANCE_TABLES].find(
    ([owner]) => receiver instanceof (owner as typeof Object),
  )!;
  return [...table.values()]
    .filter(({ enumerates }) => enumerates)
    .map(({ name, min }) => [name, min > 0 || name === "cycle" ? [2] : []]);
}

/** Ruby mistakes these receivers for plain Enumerators, and raises a TypeError. Here they work. */
const BROKEN_IN_RUBY: Record<string, string[] | undefined> = {
  Chain: ["each"],
  Product: ["each_with_index", "each_with_object", "with_index", "with_object"],
};

/** What the block answers each time: nil, and numbers that sort, group and steer a search. */
const ANSWERS = [2, null, 1, 2];
const NUMBERS = [2, -1, 1, 2];

describe.each(RECEIVERS)("an Enumerator from %s", (kind, ruby, make) => {
  const calls = enumeratingCalls(make(() => null as never));

  describe.each(calls.filter(([name]) => !BROKEN_IN_RUBY[kind]?.includes(name)))(
    "%s",
    (name, args) => {
      const answers = /_by!?$/.test(name) ? NUMBERS : ANSWERS;
      const setup = `r = (${ruby}); e = r.send(:"${name}", *${inspect(args)}); answers = ${inspect(answers)}.cycle`;

      function start(log: Log) {
        const receiver = make(log);
        const cycle = rb(answers).cycle();
        return {
          receiver,
          e: send(receiver, name, args) as Enumerator,
          answer: () => cycle.next(),
        };
      }

      it("has Ruby's size and inspect", () => {
        twin(`${setup}; log(e); e.size`, (log) => log(start(log).e).size());
      });

      it("runs the method under each", () => {
        twin(`${setup}; [e.each { |*a| log(a); answers.next }, r]`, (log) => {
          const { receiver, e, answer } = start(log);
          return [e.each((...a) => (log(a), answer())), receiver];
        });
      });

      it("pauses the method under next", () => {
        twin(`${setup}; [loop { log(e.next_values, r) }, r]`, (log) => {
          const { receiver, e } = start(log);
          return [loop(() => log(e.nextValues(), receiver)), receiver];
        });
      });

      it("gives the method what it is fed", () => {
        twin(`${setup}; [loop { log(e.next, r); e.feed(answers.next) }, r]`, (log) => {
          const { receiver, e, answer } = start(log);
          return [loop(() => (log(e.next(), receiver), e.feed(answer()))), receiver];
        });
      });
    },
  );
});
