import { rb } from "ruby-enumerable";
import { gsub } from "ruby-enumerable/scalars";
import { between, list, NAMES, pick, words, WORDS } from "../samples.js";

export const input = () =>
  list(500, (id) => ({
    user_id: id,
    first_name: pick(NAMES),
    password_digest: words(3),
    last_seen_at: pick([null, between(1e6, 2e6)]),
    home_address: { street_name: words(2), post_code: between(1000, 9999), floor: pick([null, 2]) },
    tag_list: list(between(0, 4), () => pick(WORDS)),
  }));

const camelize = (key: string) => gsub(key, /_[a-z]/, (match) => match[1].toUpperCase());

export function run(users: ReturnType<typeof input>) {
  return rb(users).map((user) => {
    const address = rb(user.home_address)
      .compact()
      .transformKeys((key) => camelize(key));
    return rb(user)
      .slice("user_id", "first_name", "last_seen_at")
      .reject((_, value) => value === null)
      .transformKeys((key) => camelize(key))
      .merge({ address, tags: rb(user.tag_list).sort().first(2) });
  });
}
