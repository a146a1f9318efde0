import { proc, rb, Struct } from "ruby-enumerable";
import {
  deleteSuffix,
  format,
  gsub,
  lines,
  partition,
  split,
  toF,
  toI,
} from "ruby-enumerable/scalars";
import { between, list, pick } from "../samples.js";

const target = () =>
  `/${pick(["users", "orders", "items"])}/${between(1, 9999)}${pick(["", "/edit", "?page=2"])}`;

export const input = () =>
  list(1500, () =>
    [
      `10.0.0.${between(1, 60)}`,
      pick(["GET", "POST"]),
      target(),
      pick([200, 200, 302, 404, 500]),
      `${between(10, 9000) / 10}ms\n`,
    ].join(" "),
  ).join("");

class Hit extends Struct.new("address", "path", "status", "time")<
  [string, string, number | bigint, number]
> {}

export function run(log: string) {
  const hits = lines(log, { chomp: true }).map((line) => {
    const [address, _verb, target, status, time] = split(line);
    return new Hit(
      address,
      gsub(partition(target, "?").first()!, /\d+/, ":id"),
      toI(status),
      toF(deleteSuffix(time, "ms")),
    );
  });
  const slowest = hits
    .groupBy(proc("path"))
    .map((path, group) =>
      format("%-24s %5d %7.1f", path, group.length, rb(group).sum(proc("time")) / group.length),
    );
  const errors = hits
    .select((hit) => hit.status >= 500)
    .map(proc("address"))
    .tally();
  return [slowest.sort(), errors.sortBy((address, count) => [-count, address]).first(5)];
}
