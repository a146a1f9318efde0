import { isNumber, isText } from "../values/terms";
import type { Dice } from "./dice";
import type { Setting, Variety } from "./scalars";

// Text is often a format, so most variations change one piece of an example and keep the rest.

const piecesOf = (text: string): string[] => text.match(/\d+|\p{L}+|[^]/gu) ?? [];
const isDigits = (piece: string) => /^\d/.test(piece);
const isWord = (piece: string) => /^[\p{L}\d]/u.test(piece);

/** Accents, two UTF-16 units, a letter that sorts before those only by code point, and no case. */
const FOREIGN = ["é", "😀", "É", "ß", "ｚ", "日本", "e\u0301", "\u00a0"];
/** Names that every JavaScript object has, keys that it reorders, and syntax of patterns. */
const WORDS = ["constructor", "10", "9", "0", "__proto__", "$&", ".", "a.b", "(", "\\", "it's"];
const MARKS = [" ", "  ", "\n", "\t", ",", "-", "_", ".", "/", ":", "1", "A", "x"];
const DIGITS = ["0", "1", "2", "9", "10", "08", "007", "100", "1000", "-1", "1.5", "1e3", "1_0"];

const PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
const LETTERS = "abcdefghijklmnopqrstuvwxyzAEIOUYZ";

const reversed = (text: string) => [...text].reverse().join("");
const capitalized = (text: string) => text.replace(/^./u, (it) => it.toUpperCase());
const swapped = (text: string) =>
  text.replace(/\p{L}/gu, (it) => (it === it.toLowerCase() ? it.toUpperCase() : it.toLowerCase()));

const separatorsOf = (text: string) => [...new Set(text.match(/[^\p{L}\d]+/gu))].slice(0, 3);

const ofLength = (text: string, length: number) =>
  [...(text || "a").repeat(length)].slice(0, length).join("");

/** Lengths that Ruby's code or another argument may set as a limit. */
function lengthsOf({ clues, around }: Setting): number[] {
  const numbers = [...clues.numbers, ...around.filter(isNumber).map(({ text }) => Number(text))];
  return numbers.filter((it) => Number.isInteger(it) && it > 1 && it <= 300);
}

const neighboursOf = ({ around }: Setting) => around.filter(isText).map(({ text }) => text);

function edges(setting: Setting): [string[], string[]] {
  const { text } = setting.term;
  const [first = "", ...others] = text;
  const rest = others.join("");
  const separators = separatorsOf(text);
  const [separator = " "] = separators;
  const withWord = (word: string) => text.replace(/\p{L}+|^$/u, () => word);
  return [
    [
      ...["", first, " ", ` ${text} `, swapped(text), `é${text}`, `😀${text}`, `${text}😀`],
      ...[text + separator + text, withWord(WORDS[0]), withWord("10"), text.replace(/\d+/, "0")],
      // One text may hold several traps, since shrinking tells which it was.
      ...[`${text}\n${text}`, `${text}$&.(\\`, `\u00a0É${text}ß`, `${first}_1-'${rest}`],
      ...[text + PUNCTUATION, withWord(LETTERS), (others[0] ?? "") + rest, reversed(text)],
      ...[...setting.clues.strings.slice(0, 6), ...neighboursOf(setting).slice(0, 3)],
      ...separators.flatMap((it) => [text + it, it + text, text.replace(it, () => it + it)]),
    ],
    [
      ...[text.toUpperCase(), text.toLowerCase(), capitalized(text)],
      ...[`${text}\n`, `${text}x`, `${text}\u00a0`, ...setting.clues.strings],
      ...[...FOREIGN, ...MARKS].map((it) => first + it + rest),
      ...WORDS.map(withWord),
      ...DIGITS.map((it) => text.replace(/\d+/, it)),
      ...neighboursOf(setting).slice(0, 8),
      ...lengthsOf(setting).flatMap((n) => [n - 1, n, n + 1].map((it) => ofLength(text, it))),
    ],
  ];
}

function shortWord(letters: readonly string[], dice: Dice): string {
  return Array.from({ length: dice.between(1, 4) }, () => dice.pick(letters)).join("");
}

function otherDigits(digits: string, dice: Dice): string {
  const drawn = String(dice.between(0, 10 ** Math.min(digits.length, 9) - 1));
  const near = String(Math.max(Number(digits.slice(-9)) + dice.between(-3, 3), 0));
  const padded = dice.pick([drawn, near]).padStart(digits.length, "0");
  return dice.pick([padded, padded, drawn + dice.between(0, 9), dice.pick(DIGITS)]);
}

/** Gives some words and numbers other values, and keeps what is between them. */
function reworded({ term, shape }: Setting, dice: Dice): string {
  const pieces = piecesOf(term.text);
  const known = piecesOf(dice.pick(shape.samples).text).concat(pieces);
  const words = known.filter((it) => isWord(it) && !isDigits(it));
  const other = (piece: string) => {
    if (isDigits(piece)) return otherDigits(piece, dice);
    const word = dice.pick([dice.pick(words), dice.pick(words), shortWord([..."abc"], dice)]);
    return dice.pick([word, word, word, capitalized(word), swapped(word)]);
  };
  return pieces.map((it) => (isWord(it) && dice.chance(0.6) ? other(it) : it)).join("");
}

/** Drops, repeats or adds a piece, once or twice. */
function spliced(setting: Setting, dice: Dice): string {
  const pieces = dice.chance(0.7) ? piecesOf(setting.term.text) : [...setting.term.text];
  for (let edits = dice.between(1, 2); edits > 0; edits--) {
    const at = dice.pick([0, pieces.length, dice.between(0, pieces.length)]);
    const from = dice.between(0, pieces.length);
    const own = [pieces.slice(from, from + dice.between(1, 4)).join("")];
    const sources = [
      own,
      own,
      [""],
      MARKS,
      FOREIGN,
      WORDS,
      setting.clues.strings,
      neighboursOf(setting),
    ];
    const added = dice.pick(dice.pick(sources)) ?? "";
    pieces.splice(at, added ? dice.between(0, 1) : dice.between(1, 3), added);
  }
  return pieces.join("");
}

/** Another text of the input in another case, or a part of it, or more than it. */
function echoed(setting: Setting, dice: Dice): string {
  const text = dice.pick(neighboursOf(setting)) ?? setting.term.text;
  const letters = [...text];
  const cut = dice.between(0, letters.length);
  const [head, tail] = [letters.slice(0, cut).join(""), letters.slice(cut).join("")];
  return dice.pick([
    swapped(text),
    capitalized(text),
    head,
    tail,
    tail + head,
    text + text,
    `${text} `,
  ]);
}

function relatives({ term: { text } }: Setting): string[] {
  return [swapped(text), `${text} `, `${text}x`];
}

const medleys = [
  ["😀", "ｚ"],
  ["a", "B", "A"],
  ["é", "f"],
  ["b", "10", "9"],
];

const styles: Variety["styles"] = [
  (_, dice) => dice.pick(["a", "b", "c", shortWord([..."ab"], dice)]),
  reworded,
  reworded,
  spliced,
  spliced,
  echoed,
  (_, dice) => shortWord([..."aAbBz", "é", " "], dice),
  (_, dice) => dice.pick([...FOREIGN.slice(0, 6), "😀", "ｚ", "a", "Z"]),
  (_, dice) => dice.pick(["", ...WORDS.slice(0, 5), "2", "a"]),
  ({ clues, shape }, dice) => dice.pick([...clues.strings, dice.pick(shape.samples).text]),
  (setting, dice) => dice.pick(dice.pick(edges(setting))),
];

/** What is left of some items as ever shorter runs are taken out. */
export function* shortened<T>(items: readonly T[]): Generator<T[]> {
  for (let size = items.length; size > 0; size = size === 3 ? 2 : size >> 1) {
    for (let at = 0; at < items.length; at += size <= 2 ? 1 : size)
      yield [...items.slice(0, at), ...items.slice(at + size)];
  }
}

function* simpler({ text }: { text: string }): Generator<string> {
  const letters = [...text];
  for (const parts of [piecesOf(text), letters])
    for (const rest of shortened(parts)) yield rest.join("");
  yield* [...new Set(letters)].flatMap((letter) => {
    const kin = isDigits(letter) ? [..."01"] : /[A-Z]/.test(letter) ? [..."aAB"] : [..."ab"];
    const before = kin.includes(letter) ? kin.slice(0, kin.indexOf(letter)) : kin;
    return before.map((other) => text.replaceAll(letter, other));
  });
}

export const TEXTS: Variety = { edges, relatives, medleys, styles, simpler };
