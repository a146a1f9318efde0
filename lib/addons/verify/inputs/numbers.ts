import { isNumber, isText, withText, type Term } from "../values/terms";
import type { Dice } from "./dice";
import type { Setting, Variety } from "./scalars";
import type { Shape } from "./shapes";

const valueOf = ({ text }: Term) => Number(text);

/** Without the noise that arithmetic leaves in the last digits of a fraction. */
const clean = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(12)));

const placesOf = (value: number) => /\.(\d+)$/.exec(String(value))?.[1].length ?? 0;

const extents = new WeakMap<Shape, { largest: number; places: number }>();

/** The largest number that the examples have in a place, and the most decimal places. */
function extentOf(shape: Shape) {
  if (!extents.has(shape)) {
    const samples = shape.samples.filter(isNumber).map(valueOf).filter(Number.isFinite);
    const most = (of: (value: number) => number) => samples.reduce((a, b) => Math.max(a, of(b)), 1);
    extents.set(shape, { largest: most(Math.abs), places: Math.min(most(placesOf), 6) });
  }
  return extents.get(shape)!;
}

const largestOf = (shape: Shape) => extentOf(shape).largest;

/** A few digits more than the examples have: a number may be a count of things to make. */
function mostDigits(shape: Shape): number {
  const digits = Math.floor(Math.log10(largestOf(shape))) + 1;
  return Math.min(digits + (digits < 4 ? 2 : 3), Math.max(12, digits + 1), 15);
}

/** The largest number that is made up for a place. */
export const topOf = (shape: Shape) => 10 ** mostDigits(shape) - 1;

/** The numbers in Ruby's code that are not out of all proportion here. */
export function limitsOf({ clues, shape }: Setting): number[] {
  return clues.numbers.filter((it) => Math.abs(it) <= Math.max(2 ** 20, topOf(shape)));
}

/** The sizes and totals of the things around, which a number may be compared with. */
function measuresOf({ around, shape }: Setting): number[] {
  const measures = around.flatMap((term) => {
    if (isText(term)) return [...term.text].length;
    const numbers = term.items.filter(isNumber).map(valueOf);
    const total = numbers.length > 1 ? [clean(numbers.reduce((a, b) => a + b))] : [];
    return /Array|Set|Hash/.test(term.kind) ? [term.items.length, ...total] : [];
  });
  return measures.filter((it) => Math.abs(it) <= topOf(shape));
}

function neighboursOf({ around, shape }: Setting): number[] {
  const most = topOf(shape);
  return around.flatMap((it) => (isNumber(it) && Math.abs(valueOf(it)) <= most ? valueOf(it) : []));
}

const HUGE = [2n ** 31n, 2n ** 32n + 1n, 2n ** 53n + 1n, -(2n ** 53n) - 1n, 2n ** 64n, 10n ** 21n];
const FRACTIONS = [0.1, 0.2, 0.3, 0.7, 0.25, 0.125, 1.005, 2.675, 1.45, 0.995, 0.00001];

function edges(setting: Setting): [number[], (number | bigint)[]] {
  const { term, shape } = setting;
  const [value, top, limits] = [valueOf(term), topOf(shape), limitsOf(setting)];
  const whole = Math.trunc(value);
  const next = 10 ** String(Math.trunc(largestOf(shape))).length;
  const nearby = [...new Set([...measuresOf(setting), ...neighboursOf(setting)])];
  return [
    [
      ...[0, 1, -1, -value, -whole - 1, next, top, 0.5, 2.5, -2.5, -0.5],
      ...[...limits.slice(0, 6), ...nearby.slice(0, 5)],
    ],
    [
      ...[2, 3, 5, -5, 15, -15, 25, whole + 1, whole - 1, next + 5, -top, ...FRACTIONS],
      ...[...limits, ...nearby.slice(0, 8)].flatMap((it) => [it, it + 1, it - 1].map(clean)),
      ...limits.flatMap((it) => [-it, clean(it + next)]),
      ...(typeof term.like === "bigint" && largestOf(shape) > 2 ** 31 ? HUGE : []),
    ],
  ];
}

/** The opposite, the next, and those that are a limit away. */
function relatives(setting: Setting): number[] {
  const value = valueOf(setting.term);
  const gaps = [
    1,
    ...limitsOf(setting)
      .filter((it) => it > 1)
      .slice(0, 2),
  ];
  return [-value, ...gaps.map((gap) => clean(value + gap))];
}

const medleys = [
  [10, 9, 100],
  [-1, -2, 0],
  [0.1, 0.2, 0.3],
];

/** A number up to `most`. Where the examples allow it, it often has a fraction. */
function upTo(most: number, { shape }: Setting, dice: Dice): number {
  const whole = Math.floor(dice.random.nextDouble() * (most + 1));
  const has = (kind: Term["kind"]) => shape.ofKind(kind).length > 0;
  if (!(has("Float") || has("BigDecimal")) || (has("Integer") && dice.chance(0.5))) return whole;
  const { places } = extentOf(shape);
  const parts = dice.pick([2, 2, 10, 10 ** places, 10 ** places, 10 ** (places + 1)]);
  return clean(Math.min(whole, Math.max(most - 1, 0)) + dice.between(0, parts - 1) / parts);
}

const signed = (value: number, dice: Dice) => (dice.chance(0.5) ? -value : value);
const alike = (setting: Setting, dice: Dice) =>
  upTo(
    Math.ceil(largestOf(setting.shape) * (largestOf(setting.shape) > 1 ? 1.5 : 1)),
    setting,
    dice,
  );
const wide = (setting: Setting, dice: Dice) =>
  upTo(10 ** dice.between(1, mostDigits(setting.shape)) - 1, setting, dice);
const beside = (values: number[], dice: Dice) =>
  values.length > 0 ? clean(dice.pick(values) + dice.pick([0, 0, 0, 1, -1])) : undefined;

const styles: Variety["styles"] = [
  (setting, dice) => upTo(3, setting, dice),
  (setting, dice) => upTo(12, setting, dice),
  alike,
  wide,
  (setting, dice) => signed(upTo(4, setting, dice), dice),
  (setting, dice) => signed(dice.pick([alike, wide])(setting, dice), dice),
  (setting, dice) => -upTo(12, setting, dice),
  (_, dice) => dice.pick([1, 1, 2, 5, 10, 50]) * dice.pick([1, 1, 1, 1, 3, 5, -1]),
  (setting, dice) => beside(limitsOf(setting), dice),
  (setting, dice) => beside([...measuresOf(setting), ...neighboursOf(setting)], dice),
  (setting, dice) =>
    beside(
      neighboursOf(setting)
        .slice(-2)
        .flatMap((near) => [-near, ...limitsOf(setting).map((gap) => near + gap)]),
      dice,
    ),
  (setting, dice) => dice.pick(dice.pick(edges(setting))),
];

function simplerIntegers(value: bigint): bigint[] {
  const size = value < 0 ? -value : value;
  const round = 10n ** BigInt(String(size).length - 1);
  const sizes = [0n, 1n, 2n, 3n, 4n, 5n, 10n, round, round + (size % round)];
  for (let step = size / 2n; step > 0; step /= 2n) sizes.push(size - step);
  // What fails in one case of a few, such as a half, is not found by bisection.
  sizes.push(size / 10n, size % 10n, size % 100n, size % 1000n, size - 2n, size - 10n);
  const smaller = sizes.filter((it) => it >= 0 && it < size);
  return value < 0 ? [0n, size, ...smaller.map((it) => -it)] : smaller;
}

function simpler(term: Term): (number | bigint)[] {
  const value = valueOf(term);
  if (term.kind === "Integer") return simplerIntegers(BigInt(term.text));
  if (!Number.isFinite(value)) return [0, 0.5];
  const [whole, places] = [Math.trunc(value), placesOf(value)];
  const fraction = clean(value - whole);
  const wholes = simplerIntegers(BigInt(whole)).map(Number);
  if (fraction === 0) return wholes;
  const half = Math.sign(value) / 2;
  const rounded = Array.from({ length: places }, (_, i) => Number(value.toFixed(i)));
  return [
    ...[0, 1, whole, ...(value < 0 ? [-1, -value] : [])],
    ...(Math.abs(fraction) === 0.5 ? [] : [half, whole + half, ...rounded]),
    ...wholes.filter((it) => it * value >= 0).map((it) => clean(it + fraction)),
  ];
}

function fit(value: string | number | bigint, term: Term, shape: Shape): Term | undefined {
  const number = Number(value);
  if (!Number.isFinite(number)) return undefined;
  const isWhole = Number.isInteger(number);
  const text = isWhole ? BigInt(typeof value === "bigint" ? value : number) : number;
  const holds = ({ kind, like }: Term) => {
    if (kind === "Integer")
      return isWhole && (typeof like === "bigint" || Number.isSafeInteger(number));
    // Where a plain number may be either, a whole one is an Integer.
    const isPlain = typeof like === "number";
    if (kind === "Float") return !isWhole || !isPlain || shape.ofKind("Integer").length === 0;
    return kind === "BigDecimal";
  };
  const model = holds(term) ? term : shape.samples.find(holds);
  return model && withText(model, text);
}

export const NUMBERS: Variety = { edges, relatives, medleys, styles, simpler, fit };
