import { VERDICTS, type Example, type Verdict } from "./examples";

export interface Result extends Example {
  area: string;
  file: string;
}

/** How many reasons for refusals a short report gives. */
const COMMONEST = 12;

export const those = (results: Result[], wanted: Verdict) =>
  results.filter(({ verdict }) => verdict === wanted);

function totals(results: Result[]): string {
  const [pass, refused, wrong, out] = VERDICTS.map((verdict) => those(results, verdict).length);
  return `${pass}/${pass + refused + wrong} pass, ${refused} refused, ${wrong} wrong, ${out} left out`;
}

const lineOf = ({ verdict, file, name, reason = "" }: Result) =>
  [verdict, file, name, JSON.stringify(reason).slice(1, -1).slice(0, 300)].join("\t");

function refusals(results: Result[]): string[] {
  const counts = new Map<string | undefined, number>();
  for (const { reason } of those(results, "refused"))
    counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([reason, count]) => `${String(count).padStart(5)} refused for ${reason}`);
}

/** Its last line has the totals. A verbose one starts with each example that did not pass. */
export function reportOf(unsorted: Result[], verbose: boolean): string {
  const results = unsorted.toSorted((a, b) => a.file.localeCompare(b.file));
  const areas = [...new Set(results.map(({ area }) => area))];
  return [
    ...(verbose ? results.filter(({ verdict }) => verdict !== "pass").map(lineOf) : []),
    ...refusals(results).slice(0, verbose ? Infinity : COMMONEST),
    ...areas.map((name) => `${name}: ${totals(results.filter(({ area }) => area === name))}`),
    totals(results),
  ].join("\n");
}
