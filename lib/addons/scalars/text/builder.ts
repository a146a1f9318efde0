import { ArgumentError } from "../../../core/errors/errors";

/** How much longer than its input a result may be. Twice that would not fit a small heap. */
const MAX_GROWTH = 2 ** 27;

/** The longest string that V8 makes. */
const MAX_TEXT = 2 ** 29 - 24;

/** `+` keeps a node for each piece, so beyond this length pieces are joined in batches. */
const SHORT = 2 ** 12;

/** A text that is put together from any number of pieces, in little more memory than it takes. */
export class TextBuilder {
  private text = "";
  private length = 0;
  private batch: string[] | undefined = undefined;

  constructor(private readonly input: string) {}

  add(piece: string): void {
    if (piece === "") return;
    if ((this.length += piece.length) < SHORT) this.text += piece;
    else this.addToBatch(piece);
  }

  finish(): string {
    return this.batch ? this.text + this.batch.join("") : this.text;
  }

  private addToBatch(piece: string): void {
    if (this.length > Math.min(this.input.length + MAX_GROWTH, MAX_TEXT)) {
      throw new ArgumentError("string size too big");
    }
    if ((this.batch ??= []).push(piece) < SHORT) return;
    this.text = this.finish();
    this.batch = undefined;
  }
}
