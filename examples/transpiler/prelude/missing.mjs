import { inspect, NameError, NoMethodError, sym } from "ruby-enumerable";
import { sendToSelf } from "ruby-enumerable/runtime";
import { coreMethodOwner, isListed, refuseIfCore } from "./core-methods.mjs";
import { withDetails } from "./exceptions.mjs";
import { addressOf } from "./objects.mjs";
import { findMethod, nameOf, provide } from "./methods.mjs";
import {
  ancestorsOf,
  classOf,
  infoOf,
  isModule,
  main,
  nearestClassOf,
  RubyObject,
} from "./modules.mjs";

/** @type {unknown} */
let lastSelf;
let lastName = "";

/** Calls a bare name, which Ruby reports as a missing variable. @param {unknown} self @param {string} name */
export function sendName(self, name) {
  lastSelf = self;
  lastName = name;
  return sendToSelf(self, name);
}

/** @param {unknown} receiver */
function subjectOf(receiver) {
  if (receiver === null || typeof receiver === "boolean") return inspect(receiver);
  if (receiver === main) return "main";
  if (isModule(receiver))
    return `${infoOf(receiver).isModule ? "module" : "class"} ${infoOf(receiver).name}`;
  if (nearestClassOf(receiver) !== classOf(receiver)) return addressOf(receiver);
  return `an instance of ${infoOf(classOf(receiver)).name}`;
}

provide(
  RubyObject,
  {
    /** @param {unknown} given */
    method_missing(_, given) {
      const name = nameOf(given);
      const hidden = findMethod(nearestClassOf(this), name)?.visibility.replace(
        "module_function",
        "private",
      );
      const isBare = lastSelf === this && lastName === name && !hidden;
      lastName = "";
      if (!hidden) refuseIfCore(this, name);
      const problem = hidden
        ? `${hidden} method '${name}' called`
        : `undefined ${isBare ? "local variable or " : ""}method '${name}'`;

      const error = new (isBare ? NameError : NoMethodError)(`${problem} for ${subjectOf(this)}`);
      throw withDetails(error, { name: sym(name), receiver: this });
    },

    /** @param {unknown} given @param {unknown} withPrivate */
    "respond_to_missing?"(_, given, withPrivate) {
      const [name, module] = [nameOf(given), nearestClassOf(this)];
      const owner = !findMethod(module, name) && coreMethodOwner(ancestorsOf(module), name);
      return (
        !!owner &&
        owner !== "Method#" &&
        (withPrivate === true || !isListed(`private ${owner}`, name))
      );
    },
  },
  "private",
);
