import { execFileSync } from "node:child_process";
import { verifyPorts } from "./checks";
import { outputOf, PROGRAMS } from "./programs";

describe("the ports that need Date or ActiveSupport", () => {
  it.each(PROGRAMS.filter((it) => it.needsLibraries))(
    "$name prints what its Ruby does",
    ({ ruby, typescript }) => {
      expect(outputOf(typescript)).toBe(execFileSync("ruby", { input: ruby, encoding: "utf8" }));
    },
  );

  describe.each(PROGRAMS.filter((it) => it.needsLibraries))("$name", (program) => {
    verifyPorts([program], ["ruby"]);
  });
});
