// `require`, and the little of the standard library that is here.
import { send, sendToSelf } from "ruby-enumerable/runtime";
import { aside, pairsOf, splat } from "./arguments";
import { asModule, setConstant } from "./constants";
import { loadDate } from "./dates";
import { refuse } from "./host";
import { install, nameOf, provide } from "./methods";
import { core, newModule, RubyObject, singletonOf, type Block, type Module } from "./modules";
import { ivar } from "./variables";

function forwardable() {
  function delegator(this: Module, _: unknown, accessor: unknown, name: unknown, newName = name) {
    const path = nameOf(accessor);
    if (!/^@?\w+[?!]?$/.test(path)) refuse(`delegating to '${path}'`);
    function body(this: unknown, block: Block | null, ...args: unknown[]) {
      const target = () =>
        path[0] === "@"
          ? ivar(this, path)
          : /^[A-Z]/.test(path)
            ? send(send(this, "class"), "const_get", [path])
            : sendToSelf(this, path);
      return send(aside(target), nameOf(name), args, block);
    }
    return install(this, nameOf(newName), -1, body, "public");
  }
  function delegators(this: Module, _: unknown, accessor: unknown, ...names: unknown[]) {
    for (const name of names) delegator.call(this, _, accessor, name);
  }
  provide(setConstant(RubyObject, "Forwardable", newModule(null)), {
    def_delegator: delegator,
    def_instance_delegator: delegator,
    def_delegators: delegators,
    def_instance_delegators: delegators,
    delegate(_, routes) {
      for (const [names, accessor] of pairsOf(routes))
        delegators.call(this, _, accessor, ...splat(names));
    },
  });
}

function singleton() {
  function included(_: unknown, base: unknown) {
    const module = asModule(base);
    let instance: unknown;
    send(module, "private_class_method", ["new"]);
    provide(singletonOf(module), { instance: () => (instance ??= sendToSelf(module, "new")) });
    provide(singletonOf(module), { inherited: () => refuse("a subclass of a Singleton") });
  }
  const Singleton = setConstant(RubyObject, "Singleton", newModule(null));
  provide(singletonOf(Singleton), { included });
  provide(Singleton, {
    dup: () => refuse("Singleton#dup"),
    clone: () => refuse("Singleton#clone"),
  });
}

/** How each is loaded, or null once it is. */
const LIBRARIES = new Map<string, (() => void) | null>([
  ["date", loadDate],
  ["forwardable", forwardable],
  ["pp", null],
  ["set", null],
  ["singleton", singleton],
]);

provide(
  core.Kernel,
  {
    require(_, given) {
      const name = nameOf(given);
      const load = LIBRARIES.get(name);
      if (load === undefined) refuse(`require "${name}"`);
      LIBRARIES.set(name, null);
      load?.();
      return load !== null;
    },
  },
  "module_function",
);
