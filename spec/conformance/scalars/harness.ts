import { loadRuby } from "../ruby";
import { question } from "./case";
import { generate, mismatchesIn, NAMES, type Mismatch } from "./cases";
import { Dice } from "./dice";

const BATCH = 2000;
const SHOWN = 5;

/** `format` has more forms than any other function. */
const TURNS = [...NAMES, ...Array.from({ length: 11 }, () => "format" as const)];

function report(mismatches: Mismatch[]): void {
  for (const name of NAMES) {
    const own = mismatches.filter((mismatch) => mismatch.name === name);
    if (own.length > 0) console.log(`${own.length} in ${name}, such as`);
    const distinct = [...new Map(own.map((mismatch) => [mismatch.source, mismatch])).values()];
    distinct.sort((a, b) => a.source.length - b.source.length);
    for (const { source, ours, ruby } of distinct.slice(0, SHOWN)) {
      console.log(`  ${source}\n    ours: ${ours}\n    Ruby: ${ruby}`);
    }
  }
}

/** Tries generated calls of the scalars against Ruby, prints what it finds, and counts mismatches. */
export async function conformScalars(count: number, seed: number): Promise<number> {
  const { RubyProcess } = await loadRuby();
  const [ruby, dice] = [new RubyProcess(), new Dice(seed)];
  const mismatches: Mismatch[] = [];
  const excused = new Map<string, number>();
  try {
    for (let done = 0; done < count; done += BATCH) {
      const cases = Array.from({ length: Math.min(BATCH, count - done) }, (_, i) =>
        generate(TURNS[(done + i) % TURNS.length], dice),
      );
      for (const mismatch of mismatchesIn(cases, await ruby.evaluate(question(cases)))) {
        const { excuse } = mismatch;
        if (excuse) excused.set(excuse, (excused.get(excuse) ?? 0) + 1);
        else mismatches.push(mismatch);
      }
    }
  } finally {
    ruby.stop();
  }
  report(mismatches);
  console.log(`${count} calls of ${NAMES.length} scalar functions, seed ${seed}`);
  for (const [words, times] of excused) console.log(`${times} excused: ${words}`);
  return mismatches.length;
}
