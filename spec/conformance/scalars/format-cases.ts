import { sym } from "ruby-enumerable";
import type { Generators } from "./case";
import type { Dice } from "./dice";
import { integer, number } from "./number-cases";

const OTHERS = ["", "é😀z", "0x1f", "1.5", null, true, sym("a"), [1, "b"], 97, 0x1f600];
const SCRAPS = [..."%%%%dsxf-+0 #.*12$<>{}\né", "1$", "2$", "<a>", "{a}", "<b>", "{c}"];

function directive(dice: Dice, letters: string): string {
  const width = dice.oneIn(2) ? "" : dice.between(1, 14);
  const precision = dice.oneIn(3) ? "" : `.${dice.between(0, dice.pick([3, 3, 16, 60]))}`;
  return `%${dice.spell([..." #+-00"], 2)}${width}${precision}${dice.pick([...letters])}`;
}

function scraps(dice: Dice): unknown[] {
  const named = { [sym("a")]: dice.between(-3, 3), [sym("b")]: null };
  const values = dice.oneIn(3) ? [named] : dice.list(0, 4, () => dice.between(-6, 6));
  return [`%${dice.spell(SCRAPS, 6)}${dice.pick([..."ds"])}`, ...values];
}

export const FORMAT_CASES = {
  format: (dice) =>
    dice.either<unknown[]>(
      () => [directive(dice, "diuxXobB"), dice.oneIn(6) ? number(dice) : integer(dice)],
      () => [directive(dice, "fffeEgGaA"), number(dice)],
      () => [`${directive(dice, "sspcdf")}|`, dice.pick(OTHERS)],
      () => scraps(dice),
    ),
} satisfies Generators;
