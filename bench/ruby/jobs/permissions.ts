import { rb } from "ruby-enumerable";
import { between, list, NAMES, pick } from "../samples.js";

const actions = (count: number) =>
  list(count, () => pick(["read", "write", "comment", "approve", "delete"]));

export const input = () =>
  list(1500, () => ({
    user: pick(NAMES),
    roles: list(between(1, 3), () => pick(["viewer", "editor", "reviewer", "owner", "guest"])),
    revoked: actions(between(0, 1)),
    actions: actions(between(1, 3)),
  }));

const GRANTS = rb({
  viewer: ["read"],
  editor: ["read", "write", "comment"],
  reviewer: ["read", "comment", "approve"],
  owner: ["read", "write", "delete", "share"],
}).freeze();

export function run(requests: ReturnType<typeof input>) {
  return rb(requests).filterMap((request) => {
    const granted = rb(request.roles)
      .flatMap((role) => GRANTS.fetch(role, []))
      .uniq()
      .minus(request.revoked);
    const missing = rb(request.actions).minus(granted);
    if (missing.isEmpty()) return null;

    return {
      user: request.user,
      missing: missing.sort(),
      risky: granted.and(["delete", "share"]).any(),
    };
  });
}
