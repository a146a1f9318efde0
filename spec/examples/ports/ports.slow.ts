import { verifyPorts } from "./checks";
import { PROGRAMS } from "./programs";

describe("the ports", () => {
  verifyPorts(
    PROGRAMS.filter((it) => !it.needsLibraries),
    "wasm",
  );
});
