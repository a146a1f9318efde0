/** Ruby that the transpiler cannot run as Ruby would. No `rescue` catches it. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly feature: string,
    readonly file: string,
    readonly line: number | undefined,
  ) {
    super(`${feature} is not supported`);
    // This is what Node prints for a translated module that it runs by itself.
    this.stack = `${file}:${line}: ${this.message} (${this.name})`;
  }
}

/** What Prism has to say about text that is not Ruby. */
export class RubySyntaxError extends Error {
  override name = "SyntaxError";

  constructor(
    message: string,
    readonly file: string,
    readonly line: number,
  ) {
    super(message);
  }
}
