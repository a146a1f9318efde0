import { faults } from "./faults";
import { slips, SLIPS_FILE } from "./slips";
import { useRuby } from "./support";

describe("faults of ruby.wasm", () => faults("wasm"));

describe("the slips", () => {
  slips(useRuby({ command: "wasm", require: [SLIPS_FILE] }), { wrong: 5, mended: 1 });
});
