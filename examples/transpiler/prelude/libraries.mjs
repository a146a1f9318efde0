// `require`, and the little of the standard library that is here.
import { send, sendToSelf } from "ruby-enumerable/runtime";
import { aside, pairsOf, splat } from "./arguments.mjs";
import { setConstant } from "./constants.mjs";
import { loadDate } from "./dates.mjs";
import { refuse } from "./host.mjs";
import { install, nameOf, provide } from "./methods.mjs";
import { core, newModule, RubyObject, singletonOf } from "./modules.mjs";
import { ivar } from "./variables.mjs";

/** @import { Block, Module } from "./modules.mjs" */

function forwardable() {
  /** @this {Module} @param {unknown} _ @param {unknown} accessor @param {unknown} name */
  function delegator(_, accessor, name, newName = name) {
    const path = nameOf(accessor);
    if (!/^@?\w+[?!]?$/.test(path)) refuse(`delegating to '${path}'`);
    /** @this {unknown} @param {Block | null} block @param {unknown[]} args */
    function body(block, ...args) {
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
  /** @this {Module} @param {unknown} _ @param {unknown} accessor @param {unknown[]} names */
  function delegators(_, accessor, ...names) {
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
  /** @param {unknown} _ @param {Module} module */
  function included(_, module) {
    /** @type {unknown} */
    let instance;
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

/** How each is loaded, or null once it is. @type {Map<string, (() => void) | null>} */
const LIBRARIES = new Map([
  ["date", loadDate],
  ["forwardable", forwardable],
  ["pp", null],
  ["set", null],
  ["singleton", singleton],
]);

provide(
  core.Kernel,
  {
    require(_, name) {
      const load = LIBRARIES.get(name);
      if (load === undefined) refuse(`require "${name}"`);
      LIBRARIES.set(name, null);
      load?.();
      return load !== null;
    },
  },
  "module_function",
);
