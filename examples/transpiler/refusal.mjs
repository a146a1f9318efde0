/** Ruby that the transpiler cannot run as Ruby would. No `rescue` catches it. */
export class Refusal extends Error {
  /** @override */
  name = "Refusal";

  /** @param {string} feature @param {string} file @param {number | undefined} line */
  constructor(feature, file, line) {
    super(`${feature} is not supported`);
    this.file = file;
    this.line = line;
    // This is what Node prints for a translated module that it runs by itself.
    this.stack = `${file}:${line}: ${this.message} (${this.name})`;
  }
}

/** What Prism has to say about text that is not Ruby. */
export class RubySyntaxError extends Error {
  /** @override */
  name = "SyntaxError";

  /** @param {string} message @param {string} file @param {number} line */
  constructor(message, file, line) {
    super(message);
    this.file = file;
    this.line = line;
  }
}
