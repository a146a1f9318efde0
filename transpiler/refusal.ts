/** Ruby that the transpiler cannot run as Ruby would. No `rescue` catches it. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly feature: string,
    readonly file: string,
    readonly line: number | undefined,
  ) {
    const advice = feature.startsWith("changing a string")
      ? ": make a new one with += or join"
      : "";
    super(`${feature} is not supported${advice}`);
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

/** Whether JavaScript's stack has run out, in any engine's words. */
export const isOverflow = (error: unknown) =>
  error instanceof Error && /call stack|too much recursion/.test(error.message);
