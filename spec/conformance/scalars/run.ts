// npx tsx spec/conformance/scalars/run.ts [count] [seed]
import { conformScalars } from "./harness";

const [count = 100_000, seed = Date.now() % 1e6] = process.argv.slice(2).map(Number);

void conformScalars(count, seed).then((mismatches) => {
  console.log(`${mismatches} mismatches`);
  process.exitCode = mismatches > 0 ? 1 : 0;
});
