const SPACES: string[] = [];
const ZEROS: string[] = [];

/** `repeat`, which remembers the short runs of spaces and zeros that most padding is. */
export function repeated(unit: string, count: number): string {
  const known = count > 64 ? undefined : unit === " " ? SPACES : unit === "0" ? ZEROS : undefined;
  return known ? (known[count] ??= unit.repeat(count)) : unit.repeat(count);
}
