import { rb } from "ruby-enumerable";
import { between, list, pick, WORDS } from "../samples.js";

export const input = () =>
  list(1500, () => ({
    timeout: pick([null, between(5, 60)]),
    token: pick([null, pick(WORDS)]),
    write: between(0, 3) === 0,
  }));

const DEFAULTS = rb({ method: "get", timeout: 30, retries: 0, cache: true }).freeze();

export function run(requests: ReturnType<typeof input>) {
  return rb(requests).map((request) => {
    let options = DEFAULTS.merge(rb({ timeout: request.timeout, token: request.token }).compact());
    if (request.write) options = options.merge({ method: "post", cache: false });
    if ((options.fetch("timeout") as number) > 40) options.set("retries", 3);
    const headers = rb<Record<string, unknown>>({ accept: "json", agent: "bench" });
    if (options.hasKey("token")) headers.set("authorization", options.get("token"));
    return options
      .except("token")
      .merge({ headers: headers.size() })
      .select((_, value) => value);
  });
}
