const WORDS = 624;
const TWIST_OFFSET = 397;

/** The 32-bit words of a non-negative integer, lowest first. */
function wordsOf(value: bigint): number[] {
  const words: number[] = [];
  do words.push(Number(value & 0xffffffffn));
  while ((value >>= 32n) > 0n);
  return words;
}

/** The Mersenne Twister, MT19937, seeded and drawn from as Ruby does. */
export class Twister {
  readonly state: Uint32Array = new Uint32Array(WORDS);
  index = WORDS;

  constructor(seed: bigint) {
    const key = wordsOf(seed < 0n ? -seed : seed);
    const { state } = this;
    state[0] = key.length === 1 ? key[0] : 19650218;
    for (let i = 1; i < WORDS; i++) state[i] = this.scrambled(i - 1, 1812433253) + i;
    // Ruby takes a top word of 1 for a mere guard of leading zeros.
    if (key.length > 1) this.absorb(key.at(-1) === 1 ? key.slice(0, -1) : key);
  }

  nextWord(): number {
    if (this.index === WORDS) this.twist();
    let word = this.state[this.index++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  /** A Float from 0 up to 1, with 53 random bits. */
  nextFloat(includeOne = false): number {
    const high = this.nextWord();
    const low = this.nextWord();
    if (!includeOne) return ((high >>> 5) * 2 ** 26 + (low >>> 6)) / 2 ** 53;
    const bits = (BigInt(high) << 32n) | BigInt(low);
    return Number((bits * (2n ** 53n + 1n)) >> 64n) / 2 ** 53;
  }

  /** An integer from 0 to `max`, which is below 2^32: just enough bits, drawn again if too big. */
  nextSmall(max: number): number {
    if (max === 0) return 0;
    const mask = -1 >>> Math.clz32(max);
    for (;;) {
      const value = (this.nextWord() & mask) >>> 0;
      if (value <= max) return value;
    }
  }

  /** An integer from 0 to `max`. It is drawn from the top word down, and given up once too big. */
  nextInteger(max: bigint): bigint {
    const words = wordsOf(max);
    if (words.length === 1) return BigInt(this.nextSmall(words[0]));
    const top = words.length - 1;
    for (;;) {
      let value = 0n;
      for (let i = top; i >= 0 && value <= max; i--) {
        const mask = i === top ? -1 >>> Math.clz32(words[top]) : -1;
        value |= BigInt((this.nextWord() & mask) >>> 0) << BigInt(32 * i);
      }
      if (value <= max) return value;
    }
  }

  private scrambled(index: number, factor: number): number {
    const word = this.state[index];
    return Math.imul(word ^ (word >>> 30), factor);
  }

  /** Mixes in a seed of several words. */
  private absorb(key: number[]): void {
    const { state } = this;
    let i = 1;
    const update = (factor: number, addend: number) => {
      state[i] = (state[i] ^ this.scrambled(i - 1, factor)) + addend;
      if (++i < WORDS) return;
      state[0] = state[WORDS - 1];
      i = 1;
    };
    for (let k = 0; k < Math.max(WORDS, key.length); k++) {
      update(1664525, key[k % key.length] + (k % key.length));
    }
    for (let k = 1; k < WORDS; k++) update(1566083941, -i);
    state[0] = 0x80000000;
  }

  private twist(): void {
    const { state } = this;
    for (let i = 0, far = TWIST_OFFSET; i < WORDS; i++, far = far === WORDS - 1 ? 0 : far + 1) {
      const joined = (state[i] & 0x80000000) | (state[i === WORDS - 1 ? 0 : i + 1] & 0x7fffffff);
      state[i] = state[far] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.index = 0;
  }
}
