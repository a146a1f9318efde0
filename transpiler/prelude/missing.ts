import { inspect, NameError, NoMethodError, sym } from "ruby-enumerable";
import { sendToSelf } from "ruby-enumerable/runtime";
import { coreMethodOwner, isListed, refuseIfCore } from "./core-methods";
import { withDetails } from "./exceptions";
import { addressOf } from "./objects";
import { findMethod, nameOf, provide } from "./methods";
import {
  ancestorsOf,
  classOf,
  infoOf,
  isModule,
  main,
  nearestClassOf,
  RubyObject,
} from "./modules";

let lastSelf: unknown;
let lastName = "";

/** Calls a bare name, which Ruby reports as a missing variable. */
export function sendName(self: unknown, name: string) {
  lastSelf = self;
  lastName = name;
  return sendToSelf(self, name);
}

function subjectOf(receiver: unknown) {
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
    method_missing(_, given: unknown) {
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

    "respond_to_missing?"(_, given: unknown, withPrivate: unknown) {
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
