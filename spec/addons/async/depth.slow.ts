import { range, SystemStackError } from "ruby-enumerable";
import { AsyncEnumerator, rbAsync } from "ruby-enumerable/async";

type Numbers = AsyncEnumerator<number>;

const stacked = (add: (below: Numbers) => Numbers): Numbers =>
  range(1, 5000).inject(rbAsync([1, 2]), add);

describe("an AsyncEnumerator of thousands of stages", () => {
  it("is read, stopped and measured", async () => {
    const numbers = stacked((below) => below.map((n) => n + 1));
    expect(await numbers.toArray()).toEqual([5001, 5002]);
    expect([await numbers.next(), numbers.size()]).toEqual([5001, 2]);
    await numbers.rewind();
    expect([await numbers.first(), await numbers.next(), numbers.size()]).toEqual([5001, 5001, 2]);
  });

  it("may be made of folds, chains, partners or inner sources", async () => {
    expect(await stacked((below) => below.eachEntry()).sum()).toBe(3);
    expect(await stacked((below) => rbAsync([1]).flatMap(() => below)).sum()).toBe(3);
    expect(
      await stacked((below) =>
        rbAsync([0])
          .zip(below)
          .map((_, n) => n!),
      ).sum(),
    ).toBe(1);
    const chain = stacked((below) => below.plus([3]));
    expect([chain.size(), await chain.first()]).toEqual([5002, 1]);
  });

  it("raises SystemStackError where there is no end to it", async () => {
    const endless: Numbers = new AsyncEnumerator<number>(
      () => endless.size(),
      () => {},
    );
    const recurse = (n: number): number => recurse(n) + 1;
    expect(() => endless.size()).toThrow(SystemStackError);
    await expect(rbAsync([1]).map(recurse).toA()).rejects.toThrow(SystemStackError);
  });
});
