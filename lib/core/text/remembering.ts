/** How many characters a memory holds, where each text counts for 256 more than it has. */
const CAPACITY = 2 ** 17;

/** Works something out once for each text, such as a template. When full, it starts afresh. */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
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
      held += text.length + 256;
    }
    return result;
  };
}
