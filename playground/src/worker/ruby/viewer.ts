import { Data, inspect, Struct } from "ruby-enumerable";
import { shorten, sketching } from "../../../../lib/addons/trace/preview";
import {
  classNameOf,
  fieldsOf,
  instanceVariablesOf,
  isModule,
  main,
  sharedVariablesOf,
  unnoticed,
  type Variable,
} from "../../../../transpiler/watch/reflection";
import type { Span } from "../../../../transpiler/watch/sites";
import type { Frame } from "../../../../transpiler/watch/watcher";
import type { Scope } from "../../steps/recording";

/** Where a program is. */
export interface Position {
  readonly frame: Frame;
  readonly span: Span;
  /** Whether the code of the span has run. */
  readonly isOver?: boolean;
}

const VALUE_WIDTH = 80;
const VARIABLE_WIDTH = 200;

/** Strings are matched only so as to be passed over. */
const ADDRESS = /("(?:\\.|[^"\\])*"?)|:0x[0-9a-f]+/g;

function titleOf({ site: { kind, name } }: Frame): string {
  return { program: "top level", class: name, method: `def ${name}`, block: "block" }[kind];
}

/** Leaves out a local that is nil only for not being assigned yet, or that comes after the block. */
function localsOf(frame: Frame, reached: number, blockEnd: number): Variable[] {
  const values = frame.values();
  return frame.site.variables.flatMap(({ name, first: [named, assigned] }, at): Variable[] => {
    const isAhead = values[at] === null ? assigned > reached : named > blockEnd;
    return isAhead ? [] : [[name, values[at]]];
  });
}

/** Shows a program's values as text. It runs none of the program's code, which could change it. */
export class Viewer {
  /** Whether a value is being inspected, so that whatever starts now is the viewer's doing. */
  isLooking = false;
  /** The program's globals, class variables and constants. */
  shared: readonly string[] = [];
  readonly #open = new Set<unknown>();
  readonly #sketch = sketching((value, room) => this.#sketchObject(value as object, room));

  /** `inspect`, cut short. An object of the program's has its fields, whatever its own `inspect` says. */
  text(value: unknown, width = VALUE_WIDTH): string {
    const wasLooking = this.isLooking;
    this.isLooking = true;
    const whole = unnoticed(() => this.#sketch(value, width + 1));
    this.isLooking = wasLooking;
    return shorten(whole ?? `#<${classNameOf(value)}>`, width);
  }

  /** What is answered in place of a method of the program's that the library's `inspect` has called. */
  standIn({ self, site }: Frame): string {
    const isAsked = site.name === "inspect" || site.name === "to_s";
    return isAsked && fieldsOf(self) ? this.text(self) : this.refuse();
  }

  /** Gives up on a value whose text only the program's own code could make. */
  refuse(): never {
    throw new Error("not inspected");
  }

  /** The variables in scope, the innermost first. */
  scopesAt({ frame, span, isOver }: Position): Scope[] {
    const groups: [title: string, Variable[]][] = [];
    let [reached, blockEnd] = [span[isOver ? 1 : 0], Infinity];
    for (let at: Frame | null = frame; at; at = at.outer) {
      groups.push([titleOf(at), localsOf(at, reached, blockEnd)]);
      [reached, blockEnd] = at.site.span;
    }
    const { self } = frame;
    const own = instanceVariablesOf(self);
    groups.push([
      "this object",
      self === main || isModule(self) || own.length > 0 ? own : [["self", self]],
    ]);
    groups.push(["shared", sharedVariablesOf(frame, this.shared)]);

    const seen = new Set<string>();
    const isFirst = (name: string) => !seen.has(name) && seen.add(name);
    return groups
      .map(([title, variables]) => ({
        title,
        variables: variables
          .filter(([name]) => isFirst(name))
          .map(([name, value]) => [name, this.text(value, VARIABLE_WIDTH)] as const),
      }))
      .filter(({ variables }) => variables.length > 0);
  }

  #sketchObject(object: object, room: number): string {
    const fields = fieldsOf(object);
    if (!fields) return inspect(object).replace(ADDRESS, "$1");
    const kind = object instanceof Struct ? "struct " : object instanceof Data ? "data " : "";
    let text = `#<${kind}${classNameOf(object)}`;
    if (this.#open.has(object)) return `${text} ...>`;
    this.#open.add(object);
    try {
      for (const [at, [name, value]] of fields.entries()) {
        text += `${at > 0 ? "," : ""} ${name}=`;
        if (text.length < room) text += this.#sketch(value, room - text.length);
      }
      return `${text}>`;
    } finally {
      this.#open.delete(object);
    }
  }
}
