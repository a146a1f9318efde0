// What a watcher may ask about a running program.
import { Data, NameError, Struct } from "ruby-enumerable";
import { send, sendSuper } from "ruby-enumerable/runtime";
import { aside } from "../prelude/arguments";
import { constant } from "../prelude/constants";
import { coreMethodOwner } from "../prelude/core-methods";
import { CORE_NAMES } from "../prelude/core-names";
import { program } from "../prelude/host";
import { findMethod } from "../prelude/methods";
import {
  ancestorsOf,
  classOf,
  infoOf,
  isModule,
  main,
  nearestClassOf,
  RubyObject,
  type Module,
} from "../prelude/modules";
import { classVariable, globalVariable, ivar, ivarNames } from "../prelude/variables";
import type { Frame } from "./watcher";

export { isModule, main } from "../prelude/modules";

export type Variable = [name: string, value: unknown];

/** Looks at the program without its noticing. Answers nothing if that fails or is refused. */
export function unnoticed<T>(look: () => T): T | undefined {
  const { refusal } = program;
  try {
    return aside(() => {
      try {
        return look();
      } catch {
        return undefined;
      }
    });
  } finally {
    program.refusal = refusal;
  }
}

export const instanceVariablesOf = (self: unknown): Variable[] =>
  ivarNames(self).map((name) => [name, ivar(self, name)]);

export const classNameOf = (value: unknown): string =>
  unnoticed(() => infoOf(classOf(value)).name) ?? "Object";

/** The members or instance variables of an object, unless it is of a class that has its own text. */
export function fieldsOf(value: unknown): Variable[] | undefined {
  if (value instanceof Struct || value instanceof Data) {
    const members = sendSuper(classOf(value), value, "to_h") as Iterable<[symbol, unknown]>;
    return [...members].map(([name, member]) => [name.description!, member]);
  }
  const isRubys = (module: Module) => infoOf(module).isBuiltIn && !infoOf(module).isModule;
  const isPlain = value !== main && ancestorsOf(classOf(value)).find(isRubys) === RubyObject;
  return isPlain ? instanceVariablesOf(value) : undefined;
}

/** Of these globals, class variables and constants, the ones that a frame sees, other than classes. */
export function sharedVariablesOf({ scope }: Frame, names: readonly string[]): Variable[] {
  return names.flatMap((name): Variable[] => {
    const read = name.startsWith("@@") ? classVariable : constant;
    const value = unnoticed(() =>
      name.startsWith("$") ? (globalVariable(name) ?? undefined) : read(scope, name),
    );
    return value === undefined || isModule(value) ? [] : [[name, value]];
  });
}

/** Which of Ruby's own classes or modules has this method of the value's, as `Array#` or `Hash.`. */
export const coreOwnerOf = (receiver: unknown, name: string) =>
  unnoticed(() => coreMethodOwner(ancestorsOf(nearestClassOf(receiver)), name));

/** Stands for the method that a name means for a value, unless that is the library's. Aliases share it. */
export const definitionOf = (receiver: unknown, name: string): object | undefined =>
  unnoticed(() => findMethod(nearestClassOf(receiver), name)?.body);

const listed = (list: string) => CORE_NAMES[list]?.split(/\s+/) ?? [];

function methodNamesOf(receiver: unknown, withPrivate: boolean): string[] {
  return ancestorsOf(nearestClassOf(receiver)).flatMap((module) => {
    const { attached, methods } = infoOf(module);
    const list = isModule(attached) ? `${infoOf(attached).name}.` : `${infoOf(module).name}#`;
    const isHidden = (name: string) =>
      listed(`private ${list}`).includes(name) || methods.get(name)?.visibility === "private";
    return [...methods.keys(), ...listed(list)].filter((name) => withPrivate || !isHidden(name));
  });
}

/** The name that an error says is missing, and the methods or constants that are there instead. */
export function missingNameOf(
  error: unknown,
  isSelf: (name: string) => boolean,
): { name: string; others: string[] } | undefined {
  if (!(error instanceof NameError) || !/^(?:undefined|uninitialized)/.test(error.message))
    return undefined;
  return unnoticed(() => {
    const [name, receiver] = [String(send(send(error, "name"), "to_s")), send(error, "receiver")];
    if (!error.message.startsWith("uninitialized constant"))
      return { name, others: methodNamesOf(receiver, isSelf(name)) };
    const others = [...ancestorsOf(receiver as Module), RubyObject].flatMap((module) => [
      ...infoOf(module).constants.keys(),
      ...listed(`${infoOf(module).name}::`),
    ]);
    return { name, others };
  });
}
