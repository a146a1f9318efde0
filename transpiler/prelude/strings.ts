// What String has beyond the runtime's methods, and what it cannot have.
import { send, takeKeywords } from "ruby-enumerable/runtime";
import { refuse } from "./host";
import { provide } from "./methods";
import { core, singletonOf } from "./modules";

provide(singletonOf(core.String), {
  new: (_, ...args) =>
    takeKeywords(args) ? refuse("String.new with keywords") : send(args[0] ?? "", "to_str"),
});

provide(core.String, {
  unpack(_, template) {
    if (template !== "C*" && template !== "U*") refuse(`String#unpack with ${template}`);
    return send(this, template === "C*" ? "bytes" : "codepoints");
  },
  "valid_encoding?": () => true,

  // A JavaScript string has no identity.
  "frozen?": () => refuse("String#frozen?"),
  "equal?"(_, other) {
    return this === other && refuse("String#equal? for equal text");
  },
});
