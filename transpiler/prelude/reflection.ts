// Module's and Class's methods.
import { lambda, RubyTypeError, sym, truthy } from "ruby-enumerable";
import { send, sendToSelf } from "ruby-enumerable/runtime";
import { arity } from "./arguments";
import { isRebindable, rebind, yieldTo } from "./blocks";
import { asModule, constantIn, forgetConstants, holderOf, inBody, setConstant } from "./constants";
import { coreMethodOwner } from "./core-methods";
import { refuse } from "./host";
import { alias, copyMethod, def, findMethod, include, install, nameOf, provide } from "./methods";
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
  type Block,
  type Module,
  type Visibility,
} from "./modules";
import { subclassOf } from "./objects";
import { fieldOf, unfrozen } from "./variables";

const attributes = (reads: boolean, writes: boolean) =>
  function (this: Module, _: unknown, ...names: unknown[]) {
    return names.map(nameOf).flatMap((name) => {
      const field = fieldOf(`@${name}`);
      function read(this: Record<string, unknown>) {
        arity(arguments.length - 1, 0);
        return typeof this === "function" && !Object.hasOwn(this, field) ? null : this[field];
      }
      function write(this: unknown, _: unknown, value: unknown) {
        arity(arguments.length - 1, 1);
        return (unfrozen(this)[field] = value);
      }
      return [
        ...(reads ? [def(this, name, 0, read)] : []),
        ...(writes ? [def(this, `${name}=`, 1, write)] : []),
      ];
    });
  };

function setVisibility(module: Module, names: unknown[], visibility: Visibility) {
  if (names.length === 0) infoOf(module).visibility = visibility;
  for (const name of [...(send(names, "flatten") as unknown[])].map(nameOf)) {
    const { body, arity } = copyMethod(module, name);
    install(module, name, arity, body, visibility);
  }
  return names.length > 1 ? names : names[0];
}

function defineMethod(module: Module, name: unknown, block: unknown) {
  const given =
    typeof block === "function" ? (block as Block) : refuse("define_method without a block");
  const count = Number(send(given, "arity"));
  function body(this: unknown, _: unknown, ...args: unknown[]) {
    return lambda(isRebindable(given) ? rebind(given, this) : given, count)(...args);
  }
  return def(module, nameOf(name), count, body);
}

function mixIn(target: unknown, module: Module, mixins: unknown[], hook: "included" | "extended") {
  for (const mixin of mixins.toReversed()) {
    if (!isModule(mixin) || !infoOf(mixin).isModule)
      throw new RubyTypeError(`wrong argument type ${describe(mixin)} (expected module)`);
    include(module, mixin);
    forgetConstants();
    sendToSelf(mixin, hook, [target]);
  }
  return target;
}

/** Runs a block as a class body. */
export const evaluateIn = (module: Module, block: Block | null, args: unknown[] = [module]) =>
  inBody(module, () => yieldTo(rebind(block, module), args));

/** `<=`, which is nil for unrelated classes. */
function isWithin(module: Module, other: unknown) {
  if (!isModule(other)) throw new RubyTypeError("compared with non class/module");
  return descends(module, other) || (descends(other, module) ? false : null);
}

const provideForModules: typeof provide<Module> = provide;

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
    return mixin !== this && descends(this, asModule(mixin));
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
    return [first, ...others].reduce(constantIn, start as unknown);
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

for (const visibility of ["public", "protected", "private", "module_function"] as const) {
  const change = function (this: Module, _: unknown, ...names: unknown[]) {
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
    const module = this === core.Class ? subclassOf(asModule(parent)) : newModule(null);
    if (this === core.Class) sendToSelf(parent, "inherited", [module]);
    if (block) evaluateIn(module, block);
    return module;
  },
});
alias(singletonOf(core.Class), "new", "new");
