import { range, RubyHash, sym } from "ruby-enumerable";
import type { Dice } from "./dice";
import { BLOCK, type Generators } from "./case";

const ALPHABETS = [
  [..."ab,"],
  [..."aab  \t\n\0"],
  [..."ab\n\n\r", "\r\n"],
  [..."abc é😀😀-"],
  [..."abzAZ019 .-^\\é日😀\n"],
];
const LETTERS = [..."azAZ09 -.ßéÉΣσςİıǅǆŉﬁᾳᾈაⅷⓐ日𐐀𐐨"];

/** Each means the same in both languages, once `^` and `$` are spelled as Ruby's `\A` and `\z`. */
const REGEXPS = [
  ...[/a/, /a+/g, /b*/y, /a*?/, /(?:)/, /,/, / /, /\s+/, /\s*/, /\n/, /./s, /../s, /[^a]/, /A/i],
  ...[/\w+/, /\W/, /\d+/, /^/, /$/, /^a|b$/, /(?=b)/, /(?!a)/, /(?<=a)/, /(?<!a)./s, /a|/, /|a/],
  ...[/(a)/, /(a)|(b)/, /(a)(b)?/, /(,)|( )/, /()/, /(.)\1/s, /((a)|b)(.)/s, /(?=(.))/s, /é|😀/],
  ...[/(?<x>a)/, /(?<x>.)(?<y>b)?/s, /(?<y>a)(.)/s, /\p{L}+/u, /[😀é]+/u],
  ...["\\-|\\ ", "[\\w\\-]+", "a{|}", "[\\,a]."].map((source) => new RegExp(source, "s")),
];
const REFERENCES = [..."0129&`'+\\qk", "k<x>", "k<y>", "k<", "k<z>"].map((name) => `\\${name}`);
const SELECTORS = [..."aabcz-^\\ é😀0", "a-c", "b-z", "0-9", "a-é", "\\-", "\\\\", "\\^"];

const text = (dice: Dice) => dice.spell(dice.pick(ALPHABETS), dice.pick([2, 6, 12]));
const part = (dice: Dice) => dice.spell(dice.pick(ALPHABETS), dice.pick([1, 1, 2]));
const pattern = (dice: Dice) => (dice.oneIn(3) ? part(dice) : dice.pick(REGEXPS));
const place = (dice: Dice) => dice.between(-8, 8) + (dice.oneIn(20) ? 0.5 : 0);
const bound = (dice: Dice) => (dice.oneIn(5) ? null : dice.between(-8, 8));
const selector = (dice: Dice) =>
  (dice.oneIn(4) ? "^" : "") + dice.spell(SELECTORS, dice.pick([4, 4, 9]));
const block = (dice: Dice) => (dice.oneIn(6) ? [BLOCK] : []);

function replacement(dice: Dice): unknown {
  const template = () => dice.spell([...REFERENCES, ..."<>x😀", "$&", "$1"], 3);
  return dice.either<unknown>(
    template,
    template,
    () => BLOCK,
    () => ({ a: "\\0", b: 1, "": "_", " ": null, é: sym("e") }),
    () => RubyHash.new("?").update({ a: "A" }),
  );
}

function selection(dice: Dice): unknown[] {
  return dice.either<unknown[]>(
    () => [place(dice), ...dice.some(place(dice))],
    () => [range(bound(dice), bound(dice), dice.oneIn(2))],
    () => [part(dice)],
    () => [dice.pick(REGEXPS), ...dice.some(dice.pick([-3, -2, -1, 0, 1, 2, 3, "x", sym("y")]))],
  );
}

const alone = (dice: Dice) => [text(dice)];
const withBlock = (dice: Dice) => [text(dice), ...block(dice)];
const withPattern = (dice: Dice) => [text(dice), pattern(dice)];
const withPart = (dice: Dice) => [text(dice), part(dice)];
const searching = (dice: Dice) => [...withPattern(dice), ...dice.some(place(dice))];
const replacing = (dice: Dice) => [...withPattern(dice), replacement(dice)];
const padding = (dice: Dice) => [text(dice), dice.between(-1, 20), ...dice.some(text(dice))];
const letters = (dice: Dice) => [dice.spell(LETTERS, 4)];
const selecting = (least: number) => (dice: Dice) => [
  text(dice),
  ...dice.list(least, 2, () => selector(dice)),
];

export const TEXT_CASES = {
  split: (dice) => [
    text(dice),
    ...dice.some(dice.pick([pattern(dice), pattern(dice), " ", null]), dice.between(-1, 4)),
    ...block(dice),
  ],
  lines: (dice) => [
    text(dice),
    ...dice.some(dice.pick([part(dice), part(dice), "", "\n", null])),
    ...dice.some({ chomp: !dice.oneIn(4) }),
    ...block(dice),
  ],
  scan: (dice) => [...withPattern(dice), ...block(dice)],
  partition: withPattern,
  rpartition: withPattern,
  slice: (dice) => [text(dice), ...selection(dice)],
  index: searching,
  rindex: searching,
  bytes: withBlock,
  codepoints: withBlock,
  sub: replacing,
  gsub: replacing,
  tr: (dice) => [text(dice), selector(dice), selector(dice)],
  squeeze: selecting(0),
  deleteChars: selecting(1),
  countChars: selecting(1),
  chomp: (dice) => [text(dice), ...dice.some(dice.pick([part(dice), "", "\n", "\r\n", null]))],
  chop: alone,
  strip: selecting(0),
  lstrip: selecting(0),
  rstrip: selecting(0),
  deletePrefix: withPart,
  deleteSuffix: withPart,
  capitalize: letters,
  swapcase: letters,
  succ: (dice) => [dice.spell([..."azZ09.- é😀"], 4)],
  ljust: padding,
  rjust: padding,
  center: padding,
} satisfies Generators;
