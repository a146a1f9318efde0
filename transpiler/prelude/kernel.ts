// Kernel's functions, other than those that print or raise.
import { breakable, inspect, loop, Random, truthy } from "ruby-enumerable";
import { send } from "ruby-enumerable/runtime";
import { elementsOf, splat } from "./arguments";
import { yieldTo } from "./blocks";
import { newError, withDetails } from "./exceptions";
import { provide } from "./methods";
import { core, infoOf, isA, RubyObject } from "./modules";
import { toS } from "./output";

infoOf(RubyObject).constants.set("RUBY_VERSION", "4.0.0").set("ARGV", []);

const catches: { tag: unknown; stop: (value: unknown) => never }[] = [];

provide(
  core.Kernel,
  {
    String: (_, value) => toS(value),
    Array: (_, value) => (isA(value, core.Array) ? value : (elementsOf(value) ?? splat(value))),
    loop: (block) => (block ? loop(() => yieldTo(block, [])) : loop()),
    proc: (block) => send(core.Proc, "new", [], block),
    rand: (_, bound = 0) => send(Random, "rand", truthy(bound) && bound !== 0 ? [bound] : []),
    srand: (_, ...args) => send(Random, "srand", args),

    catch(block, tag = send(RubyObject, "new")) {
      try {
        return breakable((stop) => (catches.push({ tag, stop }), yieldTo(block, [tag])));
      } finally {
        catches.pop();
      }
    },
    throw(_, tag, value = null) {
      catches.findLast((open) => open.tag === tag)?.stop(value);
      throw newError("UncaughtThrowError", `uncaught throw ${inspect(tag)}`);
    },
    abort(_, ...message) {
      send(core.Kernel, "warn", message);
      return send(core.Kernel, "exit", [false]);
    },
    exit(_, status: unknown = true) {
      const code = typeof status === "boolean" ? Number(!status) : status;
      throw withDetails(newError("SystemExit", "exit"), { status: code });
    },
  },
  "module_function",
);
