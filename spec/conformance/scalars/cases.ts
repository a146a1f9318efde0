import { sym } from "ruby-enumerable";
import { BLOCK, perform, render, transcriptsIn, type Case, type Name } from "./case";
import type { Dice } from "./dice";
import { differenceIn } from "./differences";
import { FORMAT_CASES } from "./format-cases";
import { NUMBER_CASES } from "./number-cases";
import { TEXT_CASES } from "./text-cases";

const GENERATORS: Record<Name, (dice: Dice) => unknown[]> = {
  ...TEXT_CASES,
  ...NUMBER_CASES,
  ...FORMAT_CASES,
};
const MISFITS = [null, true, 1, 1.5, "a", sym("a"), [1]];

export const NAMES = Object.keys(GENERATORS) as Name[];

/** A call of the function. Now and then an argument after the receiver is of the wrong type. */
export function generate(name: Name, dice: Dice): Case {
  const args = GENERATORS[name](dice);
  const spoiled = dice.between(1, 25);
  const isPositional = args[spoiled] !== BLOCK && args[spoiled]?.constructor !== Object;
  if (spoiled < args.length && isPositional) args[spoiled] = dice.pick(MISFITS);
  return { name, args };
}

export interface Mismatch {
  name: Name;
  source: string;
  ours: string;
  ruby: string;
  /** The documented difference that accounts for it, if one does. */
  excuse: string | undefined;
}

/** Where the library disagrees with Ruby's answer to the `question` of these cases. */
export function mismatchesIn(cases: readonly Case[], answer: string): Mismatch[] {
  const transcripts = transcriptsIn(answer);
  if (transcripts.length !== cases.length) throw new Error("Ruby's answer is garbled");
  return cases.flatMap((one, i) => {
    const [ours, ruby] = [perform(one), transcripts[i]];
    if (ours === ruby) return [];
    const excuse = differenceIn(one, ours, ruby);
    return [{ name: one.name, source: render(one), ours, ruby, excuse }];
  });
}
