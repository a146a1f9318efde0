// Module's and Class's methods.
import { lambda, RubyTypeError, sym, truthy } from "ruby-enumerable";
import { send, sendToSelf } from "ruby-enumerable/runtime";
import { arity } from "./arguments.mjs";
import { isRebindable, rebind, yieldTo } from "./blocks.mjs";
import { constantIn, forgetConstants, holderOf, inBody, setConstant } from "./constants.mjs";
import { coreMethodOwner } from "./core-methods.mjs";
import { refuse } from "./host.mjs";
import {
  alias,
  copyMethod,
  def,
  findMethod,
  include,
  install,
  nameOf,
  provide,
} from "./methods.mjs";
import {
  ancestorsOf,
  core,
  describe,
  descends,
  infoOf,
  isA,
  isModule,
  main,
  newModule,
  RubyObject,
  singletonOf,
} from "./modules.mjs";
import { subclassOf } from "./objects.mjs";
import { fieldOf, unfrozen } from "./variables.mjs";

/** @import { Block, Module, Visibility } from "./modules.mjs" */

/** @param {boolean} reads @param {boolean} writes */
const attributes = (reads, writes) =>
  /** @this {Module} @param {unknown} _ @param {unknown[]} names */
  function (_, ...names) {
    return names.map(nameOf).flatMap((name) => {
      const field = fieldOf(`@${name}`);
      /** @this {Record<string, unknown>} */
      function read() {
        arity(arguments.length - 1, 0);
        return typeof this === "function" && !Object.hasOwn(this, field) ? null : this[field];
      }
      /** @this {unknown} @param {unknown} _ @param {unknown} value */
      function write(_, value) {
        arity(arguments.length - 1, 1);
        return (unfrozen(this)[field] = value);
      }
      return [
        ...(reads ? [def(this, name, 0, read)] : []),
        ...(writes ? [def(this, `${name}=`, 1, write)] : []),
      ];
    });
  };

/** @param {Module} module @param {unknown[]} names @param {Visibility} visibility */
function setVisibility(module, names, visibility) {
  if (names.length === 0) infoOf(module).visibility = visibility;
  for (const name of [.../** @type {unknown[]} */ (send(names, "flatten"))].map(nameOf)) {
    const { body, arity } = copyMethod(module, name);
    install(module, name, arity, body, visibility);
  }
  return names.length > 1 ? names : names[0];
}

/** @param {Module} module @param {unknown} name @param {Block | null} block */
function defineMethod(module, name, block) {
  const given = block ?? refuse("define_method without a block");
  const count = Number(send(given, "arity"));
  /** @this {unknown} @param {unknown} _ @param {unknown[]} args */
  function body(_, ...args) {
    return lambda(isRebindable(given) ? rebind(given, this) : given, count)(...args);
  }
  return def(module, nameOf(name), count, body);
}

/** @param {unknown} target @param {Module} module @param {unknown[]} mixins @param {"included" | "extended"} hook */
function mixIn(target, module, mixins, hook) {
  for (const mixin of mixins.toReversed()) {
    if (!isModule(mixin) || !infoOf(mixin).isModule)
      throw new RubyTypeError(`wrong argument type ${describe(mixin)} (expected module)`);
    include(module, mixin);
    forgetConstants();
    sendToSelf(mixin, hook, [target]);
  }
  return target;
}

/** Runs a block as a class body. @param {Module} module @param {Block | null} block @param {unknown[]} [args] */
export const evaluateIn = (module, block, args = [module]) =>
  inBody(module, () => yieldTo(rebind(block, module), args));

/** `<=`, which is nil for unrelated classes. @param {Module} module @param {unknown} other */
function isWithin(module, other) {
  if (!isModule(other)) throw new RubyTypeError("compared with non class/module");
  return descends(module, other) || (descends(other, module) ? false : null);
}

/** @type {typeof provide<Module>} */
const provideForModules = provide;

provideForModules(core.Module, {
  attr_reader: attributes(true, false),
  attr: attributes(true, false),
  attr_writer: attributes(false, true),
  attr_accessor: attributes(true, true),
  name() {
    return infoOf(this).name;
  },
  ancestors() {
    return ancestorsOf(this);
  },
  superclass() {
    return infoOf(this).superclass;
  },
  include(_, ...mixins) {
    return mixIn(this, this, mixins, "included");
  },
  "include?"(_, mixin) {
    return mixin !== this && descends(this, mixin);
  },
  "==="(_, value) {
    return isA(value, this);
  },
  "<="(_, other) {
    return isWithin(this, other);
  },
  "<"(_, other) {
    return this !== other && isWithin(this, other);
  },
  ">="(_, other) {
    return send(other, "<=", [this]);
  },
  ">"(_, other) {
    return send(other, "<", [this]);
  },
  alias_method(_, newName, oldName) {
    alias(this, newName, oldName);
    return sym(nameOf(newName));
  },
  define_method(block, name, given = block) {
    return defineMethod(this, name, given);
  },
  "method_defined?"(_, name) {
    const method = findMethod(this, nameOf(name));
    if (method) return method.visibility === "public" || method.visibility === "protected";
    return (
      !!coreMethodOwner(ancestorsOf(this), nameOf(name)) &&
      refuse("method_defined? of a built-in method")
    );
  },
  private_class_method(_, ...names) {
    setVisibility(singletonOf(this), [names], "private");
    return this;
  },
  private_constant(_, ...names) {
    for (const name of names) infoOf(this).privateConstants.add(nameOf(name));
  },
  const_get(_, name) {
    const [first, ...others] = nameOf(name).split("::");
    const start = holderOf([...ancestorsOf(this), RubyObject], first) ?? this;
    return [first, ...others].reduce(constantIn, /** @type {unknown} */ (start));
  },
  const_set(_, name, value) {
    return setConstant(this, nameOf(name), value);
  },
  "const_defined?"(_, name, inherits = true) {
    return !!holderOf(truthy(inherits) ? [...ancestorsOf(this), RubyObject] : [this], nameOf(name));
  },
  class_eval(block) {
    return evaluateIn(this, block);
  },
  class_exec(block, ...args) {
    return evaluateIn(this, block, args);
  },
});
alias(core.Module, "module_eval", "class_eval");

for (const visibility of /** @type {const} */ ([
  "public",
  "protected",
  "private",
  "module_function",
])) {
  /** @this {Module} @param {unknown} _ @param {unknown[]} names */
  const change = function (_, ...names) {
    return setVisibility(isModule(this) ? this : RubyObject, names, visibility);
  };
  provide(core.Module, { [visibility]: change }, "private");
  provide(singletonOf(main), { [visibility]: change }, "private");
}

provide(
  core.Module,
  { included: () => null, extended: () => null, inherited: () => null },
  "private",
);
provide(
  singletonOf(main),
  { include: (_, ...mixins) => send(RubyObject, "include", mixins) },
  "private",
);

provide(RubyObject, {
  extend(_, ...mixins) {
    return mixIn(this, singletonOf(this), mixins, "extended");
  },
  define_singleton_method(block, name, given = block) {
    return defineMethod(singletonOf(this), name, given);
  },
});

provide(singletonOf(core.Module), {
  new(block, parent = RubyObject) {
    const module = this === core.Class ? subclassOf(parent) : newModule(null);
    if (this === core.Class) sendToSelf(parent, "inherited", [module]);
    if (block) evaluateIn(module, block);
    return module;
  },
});
alias(singletonOf(core.Class), "new", "new");
