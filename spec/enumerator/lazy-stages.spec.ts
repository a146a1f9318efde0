import { Enumerator, loop, range, RubyArray } from "ruby-enumerable";
import { COUNTED, counted, several, SEVERAL } from "./fixtures";
import { twin } from "../support/oracle";

/** Each stage in Ruby and in TypeScript. */ const STAGES: [
  ruby: string,
  add: (e: Enumerator.Lazy, note: (...values: unknown[]) => number) => Enumerator.Lazy,
][] = [
  ["map { |*a| note.(*a) }", (e, note) => e.map(note)],
  ["collect { |*a| note.(*a) }", (e, note) => e.collect(note)],
  [
    "flat_map { |*a| [0] * note.(*a) }",
    (e, note) => e.flatMap((...a) => RubyArray.new(note(...a), 0)),
  ],
  ["collect_concat { |*a| note.(*a) }", (e, note) => e.collectConcat(note)],
  ["select { |*a| note.(*a) != 2 }", (e, note) => e.select((...a) => note(...a) !== 2)],
  ["filter { |*a| note.(*a) }", (e, note) => e.filter(note)],
  ["find_all { |*a| note.(*a) }", (e, note) => e.findAll(note)],
  ["reject { |*a| note.(*a) == 2 }", (e, note) => e.reject((...a) => note(...a) === 2)],
  ["filter_map { |*a| note.(*a) != 2 }", (e, note) => e.filterMap((...a) => note(...a) !== 2)],
  ["grep(Array)", (e) => e.grep(Array)],
  ["grep(1..3) { |*a| note.(*a) }", (e, note) => e.grep(range(1, 3), note)],
  ["grep_v(1)", (e) => e.grepV(1)],
  ["grep_v(1) { |*a| note.(*a) }", (e, note) => e.grepV(1, note)],
  ["compact", (e) => e.compact()],
  ["uniq", (e) => e.uniq()],
  ["uniq { |*a| note.(*a) / 2 }", (e, note) => e.uniq((...a) => note(...a) >> 1)],
  ["take(3)", (e) => e.take(3)],
  ["take_while { |*a| note.(*a) < 4 }", (e, note) => e.takeWhile((...a) => note(...a) < 4)],
  ["drop(1)", (e) => e.drop(1)],
  ["drop_while { |*a| note.(*a) < 3 }", (e, note) => e.dropWhile((...a) => note(...a) < 3)],
  ["zip([7, 8])", (e) => e.zip([7, 8])],
  ["zip(7..8)", (e) => e.zip(range(7, 8))],
  ["with_index(1)", (e) => e.withIndex(1)],
  ["with_index { |*a| note.(*a) }", (e, note) => e.withIndex(note)],
  ["each_with_index", (e) => e.eachWithIndex()],
  ["chunk { |*a| note.(*a) / 2 }", (e, note) => e.chunk((...a) => note(...a) >> 1)],
  ["chunk_while { |*a| note.(*a) != 2 }", (e, note) => e.chunkWhile((...a) => note(...a) !== 2)],
  ["slice_when { |*a| note.(*a) == 2 }", (e, note) => e.sliceWhen((...a) => note(...a) === 2)],
  [
    "slice_before { |*a| note.(*a) == 2 }",
    (e, note) => e.sliceBefore((...a: unknown[]) => note(...a) === 2),
  ],
  ["slice_after(1)", (e) => e.sliceAfter(1)],
  ["chain([9])", (e) => e.chain([9])],
  ["lazy", (e) => e.lazy()],
];

const NOTE = "calls = 0; note = ->(*a) { log(a); calls += 1 }";

/** A block that logs its arguments, and answers how often it has been called. */ function noting(
  log: (value: unknown) => unknown,
) {
  let calls = 0;
  return (...values: unknown[]) => (log(values), ++calls);
}

describe("a stage of a Lazy", () => {
  it.each(STAGES)("%s has Ruby's size and inspect, and runs nothing yet", (ruby, add) => {
    twin(`${NOTE}; ${COUNTED}; log(counted(5).lazy.${ruby}).size`, (log) =>
      log(add(counted(log, 5).lazy(), noting(log))).size(),
    );
  });

  it.each(STAGES)("%s pulls no more than Ruby, and can be run again", (ruby, add) => {
    twin(
      `${NOTE}; ${COUNTED}; e = counted(5).lazy.${ruby}; [e.first(2), e.force, e.to_a]`,
      (log) => {
        const e = add(counted(log, 5).lazy(), noting(log));
        return [e.first(2), e.force(), e.toA()];
      },
    );
  });

  it.each(STAGES)("%s pauses under next", (ruby, add) => {
    twin(`${NOTE}; ${COUNTED}; e = counted(5).lazy.${ruby}; loop { log("got", e.next) }`, (log) => {
      const e = add(counted(log, 5).lazy(), noting(log));
      return loop(() => log("got", e.next()));
    });
  });

  it.each(STAGES)("%s gives the consumer several values as Ruby does", (ruby, add) => {
    twin(
      `${NOTE}; ${SEVERAL}; several.lazy.${ruby}.each { |*a| log("got", a) }; nil`,
      (log) => void add(several().lazy(), noting(log)).each((...a) => log("got", a)),
    );
  });

  it.each(STAGES)("%s gives the next stage several values as Ruby does", (ruby, add) => {
    twin(`${NOTE}; ${SEVERAL}; several.lazy.${ruby}.map { |*a| a }.force`, (log) =>
      add(several().lazy(), noting(log))
        .map((...a) => a)
        .force(),
    );
  });
});
