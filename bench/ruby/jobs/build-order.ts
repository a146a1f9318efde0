import { rb, RubyArray, RubySet } from "ruby-enumerable";
import { between, list } from "../samples.js";

export const input = () =>
  list(800, (i) => ({
    name: `package-${i}`,
    needs: list(i && between(0, 4), () => `package-${between(0, i - 1)}`),
  }));

export function run(packages: ReturnType<typeof input>) {
  const waiting = rb(packages).toH((item) => [item.name, rb(item.needs).uniq()]);
  const built = RubySet.new<string>();
  const stages = RubyArray.new<RubyArray<string>>();
  while (!waiting.isEmpty()) {
    const ready = waiting
      .select((_, needs) => needs.all((name) => built.include(name)))
      .keys()
      .sort();
    ready.each((name) => waiting.delete(name));
    built.merge(ready);
    stages.push(ready);
  }
  return stages;
}
