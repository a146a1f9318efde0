import { float, sym } from "ruby-enumerable";
import type { Generators } from "./case";
import type { Dice } from "./dice";

const DIGITS = [..."0123456789"];
const EDGES = [NaN, Infinity, -Infinity, 0, -0, 5e-324, 1.7976931348623157e308, 2 ** 52 - 0.5];
const NUMERALS = [..."0011789aAfFzZ__ +-.\n\0", "0x", "0X", "0b", "0o", "0d", "10", "１"];
const DECIMALS = [..."0015599__..eE+- \n", "e5", "e-3", "e400", "1.5", "x"];
const HEXADECIMALS = [..."01fF8._p-", "p1", "p-1074", "p1023", "fffffffffffff8"];

const signed = (dice: Dice, digits: string) => dice.pick(["", "", "-"]) + digits;

export function integer(dice: Dice): number | bigint {
  return dice.either<number | bigint>(
    () => dice.between(-12, 12),
    () => dice.between(-300, 300) * dice.pick([1, 5, 50]) + 0,
    () => Number(signed(dice, dice.spell(DIGITS, 17, 1))) + 0,
    () => BigInt(signed(dice, dice.spell(DIGITS, 45, 1))),
    () => dice.pick([1, -1]) * 2 ** dice.pick([26, 31, 32, 42, 52]) + dice.between(-2, 2),
    () => dice.pick([1n, -1n]) * 2n ** BigInt(dice.between(28, 70)) + BigInt(dice.between(-1, 1)),
  );
}

function double(dice: Dice): number {
  const digits = (most: number) => dice.spell(DIGITS, most, 1);
  return dice.either(
    () => dice.between(-40, 40) / dice.pick([1, 2, 4, 8, 10]),
    () => Number(signed(dice, `${digits(3)}.${dice.spell(DIGITS, 3)}5`)),
    () => Number(signed(dice, `${digits(1)}.${dice.spell(DIGITS, 15)}5e${dice.between(-9, 9)}`)),
    () => Number(signed(dice, `${digits(17)}e${dice.between(-30, 10)}`)),
    () => Number(signed(dice, `${digits(3)}e${dice.between(-325, 305)}`)),
    () => Number(signed(dice, `${digits(2)}.${dice.spell(["9"], 15)}${digits(1)}`)),
    // A few doubles away from a half, where a short cut would round the wrong way.
    () =>
      Number(`${digits(dice.pick([2, 12]))}5e-${dice.between(1, 9)}`) *
      (1 + dice.between(-200, 200) * 2 ** -dice.pick([52, 56])),
    () => dice.pick([...EDGES, 0.49999999999999994]),
  );
}

export function number(dice: Dice): unknown {
  return dice.either<unknown>(
    () => integer(dice),
    () => double(dice) + 0,
    () => float(double(dice)),
  );
}

const places = (dice: Dice) => (dice.oneIn(5) ? dice.between(-25, 25) : dice.between(-2, 4));
const base = (dice: Dice) => dice.pick([0, 2, 8, 10, 16, 16, 36, dice.between(-17, 38)]);
const numeral = (dice: Dice) =>
  dice.oneIn(5)
    ? dice.spell([...dice.pick(["0110", "900719925474_"])], dice.pick([18, 80]))
    : dice.spell(NUMERALS, dice.pick([3, 6]));
const decimal = (dice: Dice) =>
  dice.oneIn(4)
    ? signed(dice, `${dice.spell(DIGITS, 9)}.${dice.spell(DIGITS, 9)}`)
    : dice.oneIn(4)
      ? signed(dice, `0x${dice.spell(HEXADECIMALS, 4)}`)
      : dice.spell(DECIMALS, 6);
const lenience = (dice: Dice) => (dice.oneIn(5) ? [{ exception: dice.oneIn(4) }] : []);

const dividing = (dice: Dice) => [number(dice), number(dice)];
const rounding = (dice: Dice) => [number(dice), ...(dice.oneIn(5) ? [] : [places(dice)])];
const long = (dice: Dice) => BigInt(dice.spell(DIGITS, 1500, 1));

function twoIntegers(dice: Dice): unknown[] {
  if (!dice.oneIn(20)) return [integer(dice), integer(dice)];
  const common = long(dice);
  return [long(dice) * common, long(dice) * common];
}

export const NUMBER_CASES = {
  toI: (dice) => [numeral(dice), ...dice.some(base(dice))],
  toF: (dice) => [decimal(dice)],
  toInteger: (dice) => [
    dice.oneIn(8) ? number(dice) : numeral(dice),
    ...dice.some(base(dice)),
    ...lenience(dice),
  ],
  toFloat: (dice) => [dice.oneIn(8) ? number(dice) : decimal(dice), ...lenience(dice)],
  add: dividing,
  subtract: dividing,
  multiply: dividing,
  divide: dividing,
  div: dividing,
  mod: dividing,
  divmod: dividing,
  fdiv: dividing,
  remainder: dividing,
  round: (dice) => [
    ...rounding(dice),
    ...dice.some({ half: dice.pick(["up", "even", "down", sym("even"), sym("down"), null, "x"]) }),
  ],
  floor: rounding,
  ceil: rounding,
  truncate: rounding,
  pow: (dice) =>
    dice.either<unknown[]>(
      () => [integer(dice), dice.between(0, 12)],
      () => [dice.between(-9, 9), dice.between(0, 60)],
      () => [integer(dice), integer(dice), integer(dice)],
      () => [
        dice.between(-(2 ** 31), 2 ** 31),
        dice.between(0, 2 ** 31),
        dice.between(1, 2 ** dice.pick([3, 25, 26])),
      ],
      // Beyond exact answers, the last digit of a power is up to each platform's library.
      () => [float(dice.between(-8, 8) / 2), dice.between(0, 6)],
    ),
  digits: (dice) => [integer(dice), ...dice.some(dice.pick([base(dice), integer(dice)]))],
  gcd: twoIntegers,
  lcm: twoIntegers,
  isqrt: (dice) => [dice.oneIn(2) ? number(dice) : BigInt(integer(dice)) ** 2n - 1n],
  bitLength: (dice) => [integer(dice)],
} satisfies Generators;
