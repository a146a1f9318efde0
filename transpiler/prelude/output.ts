import { inspect } from "ruby-enumerable";
import { send, sendToSelf } from "ruby-enumerable/runtime";
import { elementsOf } from "./arguments";
import { host, program, refuse } from "./host";
import { provide, type Methods } from "./methods";
import { Binary, builtIn, classNamed, core, infoOf, RubyObject } from "./modules";

/** As `"#{value}"` gives it. */
export function toS(value: unknown) {
  const text = typeof value === "string" ? value : sendToSelf(value, "to_s");
  if (text instanceof Binary) return String(text);
  return typeof text === "string" ? text : refuse("a to_s that does not answer a String");
}

function linesOf(value: unknown, parents: unknown[] = []): string {
  if (parents.includes(value)) return "[...]\n";
  const lines = elementsOf(value)?.map((element) => linesOf(element, [...parents, value]));
  if (lines) return lines.join("");
  const text = toS(value);
  return text.endsWith("\n") ? text : `${text}\n`;
}

const IO = builtIn("IO", RubyObject, { is: classNamed("IO") });
export const [STDOUT, STDERR] = [Object.create(IO.prototype), Object.create(IO.prototype)];
infoOf(RubyObject).constants.set("STDOUT", STDOUT).set("STDERR", STDERR);

function write(stream: unknown, text: string) {
  if (program.refusal) throw program.refusal;
  host[stream === STDERR ? "warn" : "write"](text);
  return null;
}

/** These are Kernel's too, and any `self` but STDERR writes to STDOUT. */
const printing: Methods = {
  puts(_, ...values) {
    if (values.length === 0) return write(this, "\n");
    for (const value of values) write(this, linesOf(value));
  },
  print(_, ...values) {
    for (const value of values) write(this, toS(value));
  },
  printf(_, text, ...args) {
    return write(this, toS(send(text, "%", [args])));
  },
};

const inspecting =
  (width: number) =>
  (_: unknown, ...values: unknown[]) => {
    for (const value of values) {
      const text = typeof value === "string" ? inspect(value) : toS(send(value, "inspect"));
      const wraps = text.length > width && typeof value === "object";
      write(
        STDOUT,
        `${wraps || (width < Infinity && /\\n./.test(text)) ? refuse("pp of what takes several lines") : text}\n`,
      );
    }
    return values.length > 1 ? values : values[0];
  };

provide(
  core.Kernel,
  {
    ...printing,
    p: inspecting(Infinity),
    pp: inspecting(79),
    warn: (_, ...values) => write(STDERR, linesOf(values)),
  },
  "module_function",
);

// `pp` loads these.
for (const name of ["pretty_inspect", "pretty_print", "pretty_print_cycle"])
  provide(core.Kernel, { [name]: () => refuse(`Kernel#${name}`) });

provide(IO, {
  ...printing,
  write(_, ...values) {
    const text = values.map(toS).join("");
    write(this, text);
    return new TextEncoder().encode(text).length;
  },
  "<<"(_, value) {
    write(this, toS(value));
    return this;
  },
  flush() {
    return this;
  },
  "sync=": () => null,
});
