// For programs in Node. A page imports `translate` and `evaluate` from their own files.

export { parse, translateFile } from "./commands/files";
export { evaluate } from "./evaluate";
export { translate } from "./translate";
