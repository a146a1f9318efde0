import { rb, toS } from "ruby-enumerable";
import { chomp, partition, split, toI, tr } from "ruby-enumerable/scalars";
import { between, list, pick, words, WORDS } from "../samples.js";

const parameter = () =>
  pick([
    `page=${between(1, 40)}`,
    `q=${words(2)}`,
    "sort=",
    `utm_source=${pick(WORDS)}`,
    `tag=${pick(WORDS)}`,
  ]);

export const input = () =>
  list(800, () => `/${pick(WORDS)}/?${list(between(1, 5), parameter).join("&")}`);

export function run(urls: string[]) {
  return rb(urls).map((url) => {
    const [path, _, query] = partition(url, "?");
    let params = split(query, "&").toH(
      (pair) => split(pair, "=", 2) as Iterable<string> as [string, string | number],
    );
    params = params.reject((key, value) => key.startsWith("utm_") || value === "");
    params.set("page", Number(toI(params.fetch("page", "1") as string)) + 1);
    return `${chomp(path, "/")}?${params
      .sort()
      .map((key, value) => `${key}=${tr(toS(value), " ", "+")}`)
      .join("&")}`;
  });
}
