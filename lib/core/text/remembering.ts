/** How many characters a memory holds. */
const CAPACITY = 2 ** 17;

/**
 * Works something out once for each text, such as a template or a name. Each counts for `overhead`
 * more characters than it has. When the memory is full, it starts afresh.
 */
export function remembering<T>(work: (text: string) => T, overhead = 256): (text: string) => T {
  const known = new Map<string, T>();
  let held = 0;
  return (text) => {
    let result = known.get(text);
    if (result === undefined) {
      result = work(text);
      if (text.length > CAPACITY) return result;
      if (held > CAPACITY) {
        known.clear();
        held = 0;
      }
      known.set(text, result);
      held += text.length + overhead;
    }
    return result;
  };
}
