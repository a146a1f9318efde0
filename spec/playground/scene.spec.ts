import { sceneAt } from "../../playground/src/steps/scene";
import { captionAt } from "../../playground/src/steps/words";
import { recordTypeScript } from "./support/running";

function statusesAtEnd(code: string): string[][] {
  const run = recordTypeScript(code);
  const { views } = sceneAt(run, run.steps.length - 1);
  return views.slice(1).map(({ status, output }) => [status, ...output]);
}

describe("sceneAt", () => {
  it("sends a yield to the stage that asked for it, of several", () => {
    const run = recordTypeScript(
      "const e = rb([1, 2, 3]).each(); [e.next(), e.peek(), e.next(), e.next()]",
    );
    const captions = run.steps.flatMap(({ kind }, index) =>
      kind === "yield" ? [captionAt(run, index).join("")] : [],
    );
    expect(captions).toEqual([
      "each yields 1 to next.",
      "each yields 2 to peek.",
      "each yields 3 to next.",
    ]);
  });

  it("takes an eager block's value from the array before it", () => {
    expect(sceneAt(recordTypeScript("rb([7]).map((n) => n)"), 1).move).toMatchObject({
      text: "7",
      from: { stage: 0 },
      to: { stage: 1, part: "block" },
    });
  });

  it("shows the whole of a lazy chain as paused after next", () => {
    expect(statusesAtEnd("range(1, null).lazy().drop(1).take(2).next()")).toEqual([
      ["paused", "1", "2"],
      ["paused", "2"],
      ["paused", "2"],
      ["done", "2"],
    ]);
  });

  it("shows the whole of a lazy chain as done once it has been read to its end", () => {
    const statuses = statusesAtEnd("range(1, 2).lazy().drop(1).drop(0).toA()");
    expect(statuses.map(([status]) => status)).toEqual(["done", "done", "done", "done"]);
  });

  it("draws only the chain of the step", () => {
    const run = recordTypeScript("rb([1]).sum(); rb([2]).sum()");
    expect([sceneAt(run, 0).chains, sceneAt(run, 1).chains]).toEqual([[0], [2]]);
  });
});
