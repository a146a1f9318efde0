import * as main from "ruby-enumerable";
import * as async from "ruby-enumerable/async";
import { expect, it } from "vitest";
import { equalsUnaided, subjectsOf } from "./subjects.js";

const SUBJECTS = subjectsOf({ ...main, ...async } as never);

it.each(SUBJECTS)("tells $name by its value, with no set-up", (subject) => {
  const { make } = subject;
  for (const matcher of ["toEqual", "toStrictEqual"] as const) {
    expect(() => expect(make(1))[matcher](make(2))).toThrow();
    if (equalsUnaided(subject)) expect(make(1))[matcher](make(1));
  }
});

it("tells apart what has the same elements", () => {
  const { range, rb, RubySet } = main;
  const values = [rb([1, 2]), RubySet.of(1, 2), range(1, 2), range(1, 3, true), rb([1, 2]).each()];
  for (const left of values) {
    for (const right of values.filter((other) => other !== left)) expect(left).not.toEqual(right);
  }
});
