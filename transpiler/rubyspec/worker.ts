// Loads one spec file, and runs its examples.
import { parentPort, workerData } from "node:worker_threads";
import { Enumerator } from "ruby-enumerable";
import { defineMethod, send } from "ruby-enumerable/runtime";
import { evaluate } from "../evaluate";
import { asRubyError } from "../prelude/exceptions";
import { program, refuse } from "../prelude/host";
import { RubyObject } from "../prelude/modules";
import { reasonOf, type Message } from "./examples";

export interface Work {
  modules: string[];
  /** The number of the example to start from. */
  first: number;
}

const { modules, first } = workerData as Work;

const tell = (...message: Message) => parentPort?.postMessage(message);
const constant = (name: string) => send(RubyObject, "const_get", [name]);

function attempt(block: () => void, onRefusal: (reason: string) => void): void {
  try {
    block();
    if (program.refusal) throw program.refusal;
  } catch (thrown) {
    try {
      asRubyError(thrown);
    } catch {
      // It has made a refusal of an error such as a stack overflow.
    }
    if (program.refusal) onRefusal(reasonOf(program.refusal));
    else tell("wrong", `JavaScript's ${thrown}`);
    program.refusal = undefined;
  }
}

const HELPERS = {
  tell,
  refuse: (reason: string) => refuse(reason),
  first_example: () => first,
  isolate: (block: () => void) => attempt(block, (reason) => tell("refused", reason)),
  isolate_constant(name: symbol, block: () => void) {
    attempt(block, (reason) =>
      send(this, "const_set", [name, send(constant("Spec::Refused"), "new", [reason])]),
    );
  },
};
for (const [name, body] of Object.entries(HELPERS))
  defineMethod(Object, name, body, { private: true });

// As in one program, `next` is strict if any of the files asks for that.
let strict = false;
for (const module of modules) {
  evaluate(module, { write() {}, warn() {} });
  strict ||= Enumerator.strict;
}
Object.assign(Enumerator, { strict });
send(constant("Spec"), "run");
