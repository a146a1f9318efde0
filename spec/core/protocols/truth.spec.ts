import { truthy } from "ruby-enumerable";
import { across } from "../fixtures";

describe("truthy", () => {
  it("is false for nil and false only", () => {
    across([null, undefined, false, true, 0, 0n, "", NaN, [], {}], "!!x", (x) => truthy(x));
  });
});
