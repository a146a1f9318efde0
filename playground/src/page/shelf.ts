const PREFIX = "ruby-enumerable/";

/** Texts that outlast the page. Where the browser will not keep them, they last until it is closed. */
export class Shelf {
  readonly #open: () => Storage;
  readonly #unsaved = new Map<string, string | undefined>();

  /** Even naming a storage can be forbidden, so `open` is asked each time. */
  constructor(open: () => Storage) {
    this.#open = open;
  }

  get(key: string): string | undefined {
    if (this.#unsaved.has(key)) return this.#unsaved.get(key);
    try {
      return this.#open().getItem(PREFIX + key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Answers whether the browser has kept it. */
  set(key: string, text: string | undefined): boolean {
    try {
      if (text === undefined) this.#open().removeItem(PREFIX + key);
      else this.#open().setItem(PREFIX + key, text);
      this.#unsaved.delete(key);
      return true;
    } catch {
      this.#unsaved.set(key, text);
      return false;
    }
  }
}

/** The reader's edits of each lesson, and which lessons are done. */
export const KEPT = new Shelf(() => localStorage);

/** Edits of a program from a link. They stay with the tab, and never replace the reader's own. */
export const BORROWED = new Shelf(() => sessionStorage);
