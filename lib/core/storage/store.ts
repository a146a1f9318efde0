import { blankArray, cutTo } from "./blank-array";

/** Up to this length a loop copies as fast as the engine, whose `shift` is as good as constant. */
const LONG = 256;

/**
 * The JavaScript array behind a `RubyArray`.
 *
 * While nobody else can see that array, `shift` and `unshift` move a start offset instead of the
 * elements. Reading {@link elements} closes the gap in place, so a loop that calls a block, which
 * may shift, reads through {@link length} and {@link at} instead.
 */
export class Store<T> {
  /** Stands for the Ruby array's identity. Its contents are for this class alone. */
  declare readonly items: T[];
  declare start: number;
  /** Set in place of `#owned` by a caller behind a Proxy, who cannot reach that. */
  declare private readonly lent?: true;
  /** Private, because it must not make two equal arrays differ in a deep comparison. */
  #owned: boolean;

  constructor(items: T[], owned: boolean) {
    this.items = items;
    this.start = 0;
    this.#owned = owned;
  }

  get length(): number {
    return this.items.length - this.start;
  }

  get elements(): T[] {
    if (this.start !== 0) this.closeGap();
    return this.items;
  }

  /** A sealed array cannot do what a Ruby array must, so it counts as frozen too. */
  get frozen(): boolean {
    return !this.isOwned() && !Object.isExtensible(this.items);
  }

  /** The elements, for a caller who may keep them. */
  share(): T[] {
    if (#owned in this) this.#owned = false;
    else Object.defineProperty(this, "lent", { value: true });
    return this.elements;
  }

  /** The element at a non-negative index, with holes and `undefined` read as nil. */
  at(index: number): T {
    return this.items[this.start + index] ?? (null as T);
  }

  /**
   * Like {@link at}, but `undefined` past the end. A hot loop that stops on that is spared reading
   * `length`, which costs more than the element once it has seen arrays of several kinds.
   */
  read(index: number): T | undefined {
    const element = this.items[this.start + index];
    return element === undefined && index < this.length ? (null as T) : element;
  }

  /** The first index, going from `index` by `step`, whose element is not plainly another number or string than `value`. */
  skipUnlike(value: unknown, index: number, step: 1 | -1): number {
    const { items, start } = this;
    const { length } = items;
    let i = start + index;
    if (typeof value === "string") {
      while (i >= start && i < length && typeof items[i] === "string" && items[i] !== value)
        i += step;
    } else if (typeof value === "number" && value === value) {
      while (i >= start && i < length && typeof items[i] === "number" && items[i] !== value)
        i += step;
    }
    return i - start;
  }

  /** A copy of up to `count` elements from a non-negative index. */
  slice(start = 0, count = this.length): T[] {
    const { items } = this;
    const from = this.start + start;
    const length = Math.max(0, Math.min(count, items.length - from));
    if (length > LONG && items.constructor === Array) {
      const quick = items.slice(from, from + length);
      if (!quick.includes(undefined as T)) return quick;
    }
    const copy = blankArray<T>(length);
    for (let i = 0; i < length; i++) copy[i] = items[from + i] ?? (null as T);
    return copy;
  }

  /** Stores at a non-negative index, filling any gap before it with nil. */
  put(index: number, value: T): void {
    while (this.length < index) this.items.push(null as T);
    this.items[this.start + index] = value;
  }

  push(value: T): void {
    this.items.push(value);
  }

  truncate(length: number): void {
    cutTo(this.items, this.start + length);
  }

  pop(): T | null {
    return this.length === 0 ? null : (this.items.pop() ?? null);
  }

  shift(): T | null {
    if (!this.isQueue()) return this.elements.shift() ?? null;
    const first = this.at(0);
    this.drop(1);
    return first;
  }

  /** Removes the first `count` elements, of which there must be as many. */
  drop(count: number): void {
    if (!this.isQueue()) return this.splice(0, count, []);
    for (let i = 0; i < count; i++) this.items[this.start++] = null as T;
    if (this.start > 2 * this.length) this.closeGap();
  }

  unshift(values: readonly T[]): void {
    if (!this.isQueue()) return this.splice(0, 0, values);
    if (this.start < values.length) {
      const gap = values.length + (this.length >> 1);
      this.splice(0, 0, new Array<T>(gap).fill(null as T));
      this.start = gap;
    }
    this.start -= values.length;
    for (let i = 0; i < values.length; i++) this.items[this.start + i] = values[i];
  }

  /** Replaces `count` elements from `start`. Unlike the native one, it takes any number of values. */
  splice(start: number, count: number, values: readonly T[]): void {
    const { elements } = this;
    while (elements.length < start) elements.push(null as T);
    if (values.length <= LONG && start + count < elements.length) {
      elements.splice(start, count, ...values);
      return;
    }
    const tail = elements.slice(start + count);
    cutTo(elements, start);
    for (let i = 0; i < values.length; i++) elements.push(values[i]);
    for (let i = 0; i < tail.length; i++) elements.push(tail[i]);
  }

  replace(values: readonly T[]): void {
    const { elements } = this;
    for (let i = 0; i < values.length; i++) elements[i] = values[i];
    cutTo(elements, values.length);
  }

  private isOwned(): boolean {
    return #owned in this && this.#owned && this.lent === undefined;
  }

  private isQueue(): boolean {
    return this.length > LONG && this.isOwned();
  }

  private closeGap(): void {
    this.items.splice(0, this.start);
    this.start = 0;
  }
}
