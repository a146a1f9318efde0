type Entry = readonly [key: unknown, value: unknown];

/**
 * Whether each entry on the left can be given one of its own on the right that it `fits`. A matcher
 * such as `expect.any` fits many, so an entry may have to give its partner up and take another.
 * `likely` answers the index that is tried first, which spares equal tables the search.
 */
export function canPair(
  left: readonly Entry[],
  right: readonly Entry[],
  fits: (left: Entry, right: Entry) => boolean,
  likely: (entry: Entry) => number,
): boolean {
  const partners = new Array<Entry | undefined>(right.length);
  const unpaired = left.filter((entry) => {
    const index = likely(entry);
    if (index < 0 || partners[index] || !fits(entry, right[index])) return true;
    partners[index] = entry;
    return false;
  });

  function place(entry: Entry, tried: Set<number>): boolean {
    // Free places come first, so that only a real conflict recurses.
    for (const taken of [false, true]) {
      for (let i = 0; i < right.length; i++) {
        if (!!partners[i] !== taken || tried.has(i) || !fits(entry, right[i])) continue;
        tried.add(i);
        if (taken && !place(partners[i]!, tried)) continue;
        partners[i] = entry;
        return true;
      }
    }
    return false;
  }

  return unpaired.every((entry) => place(entry, new Set()));
}
