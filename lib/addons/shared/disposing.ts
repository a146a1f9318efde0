/** `Symbol.asyncDispose`, for a program whose compiler knows of it. */
export type Disposing = SymbolConstructor extends { readonly asyncDispose: infer K extends symbol }
  ? Record<K, () => Promise<void>>
  : object;

/** Where the engine lacks the symbol, compilers look for this one. */
export const asyncDispose: symbol =
  (Symbol as { asyncDispose?: symbol }).asyncDispose ?? Symbol.for("Symbol.asyncDispose");
