import { RubyRangeError } from "../core/errors/errors";
import { noMethod } from "../core/errors/failures";
import { methodOf } from "../core/objects/kinds";
import { toInteger, type Int } from "../core/protocols/coercion";
import { defaultRandom, Random } from "./random";

/** Ruby's `random:` keyword: a `Random`, or any object whose `rand(n)` answers an index below `n`. */
export interface RandomOption {
  random?: { rand(bound: number): Int };
}

/** Answers a random index below `bound`. */
export type Draw = (bound: number) => number;

export function drawFrom(random: unknown = defaultRandom()): Draw {
  if (random instanceof Random) return (bound) => random["@twister"].nextSmall(bound - 1);
  if (random === Random) return drawFrom();
  return (bound) => {
    const rand = methodOf(random, "rand");
    if (!rand) throw noMethod(random, "rand");
    const index = Number(toInteger(rand.call(random, bound)));
    if (Math.abs(index) >= 2 ** 64) {
      throw new RubyRangeError("bignum too big to convert into 'unsigned long'");
    }
    if (index >= 0 && index < bound) return index;
    throw new RubyRangeError(`random number too ${index < 0 ? "small" : "big"} ${index}`);
  };
}

/** Up to this count Ruby samples by one method, and beyond it by another. */
const FEW = 10;

/** Each draw is a rank among the indexes that are not yet taken. */
function sampleFew(length: number, count: number, draw: Draw): number[] {
  const taken: number[] = [];
  const sorted: number[] = [];
  for (let i = 0; i < count; i++) {
    let index = draw(length - i);
    let place = 0;
    for (; place < i && index >= sorted[place]; place++) index++;
    for (let j = i; j > place; j--) sorted[j] = sorted[j - 1];
    taken.push((sorted[place] = index));
  }
  return taken;
}

/** The start of a shuffle, which remembers only the positions that it has disturbed. */
function sampleMany(length: number, count: number, draw: Draw): number[] {
  const moved = count * 32 > length ? new Array<number>(length) : [];
  const taken: number[] = [];
  for (let i = 0; i < count; i++) {
    const other = i + draw(length - i);
    taken.push(moved[other] ?? other);
    moved[other] = moved[i] ?? i;
  }
  return taken;
}

/** `count` different indexes below `length`, the ones that Ruby's `sample` picks. */
export function sampleIndexes(length: number, count: number, draw: Draw): number[] {
  return (count <= FEW ? sampleFew : sampleMany)(length, count, draw);
}
