import { rb, RubyHash } from "ruby-enumerable";
import {
  capitalize,
  deleteSuffix,
  gsub,
  slice,
  split,
  squeeze,
  strip,
  tr,
} from "ruby-enumerable/scalars";
import { between, list, pick, words } from "../samples.js";

export const input = () =>
  list(
    800,
    () =>
      ` ${words(between(1, 3))}${pick(["", ": ", " & "])}${words(between(0, 2))}${pick(["", "!", "?"])}`,
  );

export function run(titles: string[]) {
  const seen = RubyHash.new<string, number>(0);
  return rb(titles).map((title) => {
    const dashed = gsub(tr(strip(title).toLowerCase(), "éè", "ee"), /[^a-z0-9]/, "-");
    const slug = slice(deleteSuffix(squeeze(dashed, "-"), "-"), 0, 24)!;
    seen.modify(slug, (count) => count + 1);
    const heading = split(title).map(capitalize).join(" ");
    return [seen.get(slug) > 1 ? `${slug}-${seen.get(slug)}` : slug, heading];
  });
}
