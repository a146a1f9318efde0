import { perform, render, type Name } from "../../conformance/scalars/case";
import { rubyTranscript } from "../../support/oracle";

/** An example for each list of arguments: the function answers or raises what Ruby's method does. */
export function likeRuby(name: Name, ...table: unknown[][]): void {
  const cases = table.map((args) => ({ name, args }));
  it.each(cases.map((one) => [render(one), one] as const))("%s", (source, one) => {
    expect(perform(one)).toBe(rubyTranscript(source));
  });
}
