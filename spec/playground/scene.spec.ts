import { range } from "ruby-enumerable";
import { trace } from "ruby-enumerable/trace";
import { sceneAt } from "../../playground/src/scene";

describe("sceneAt", () => {
  it("sends a yield to the stage that asked for it, of several", () => {
    const run = trace((watch) => {
      const e = watch([1, 2, 3]).each();
      return [e.next(), e.peek(), e.next(), e.next()];
    });
    const captions = run.steps.flatMap(({ kind }, index) =>
      kind === "yield" ? [sceneAt(run, index).caption.join("")] : [],
    );
    expect(captions).toEqual([
      "each yields 1 to next.",
      "each yields 2 to peek.",
      "each yields 3 to next.",
    ]);
  });

  it("takes an eager block's value from the array before it", () => {
    const run = trace((watch) => watch([7]).map((n) => n));
    expect(sceneAt(run, 1).move).toMatchObject({
      text: "7",
      from: { stage: 0 },
      to: { stage: 1, part: "block" },
    });
  });

  it("shows the whole of a lazy chain as paused after next", () => {
    const run = trace((watch) => watch(range(1, null)).lazy().drop(1).take(2).next());
    const { views } = sceneAt(run, run.steps.length - 1);
    expect(views.slice(1).map(({ status, output }) => [status, ...output])).toEqual([
      ["paused", "1", "2"],
      ["paused", "2"],
      ["paused", "2"],
      ["done", "2"],
    ]);
  });
});
