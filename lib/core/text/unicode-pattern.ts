/** A RegExp that is made when first used. One with Unicode properties would slow every start. */
export function unicodePattern(source: string, flags = "u"): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
