import type { Fn } from "../core/objects/kinds";
import { jsName } from "../core/objects/names";

/** What `send` knows of a Ruby method. */
export interface Signature {
  /** Ruby's name. */
  name: string;
  /** Our name. */
  js: string;
  min: number;
  max: number;
  takesBlock: boolean;
  /** Whether it answers an Enumerator when it has no block. */
  enumerates: boolean;
  /** For a receiver that has no methods of ours, the function that takes it first. */
  standalone: Fn | undefined;
}

/** Some methods that are called alike. */
export interface MethodGroup {
  /** How many arguments they take: exactly, or at least and at most. */
  arity: number | [least: number, most: number];
  /** Whether they take a block, and whether they answer an Enumerator without one. */
  block?: "optional" | "or enumerator";
  /** Ruby's names of methods that the receiver has, with spaces between them. */
  methods?: string;
  /** Functions that take the receiver first, by Ruby's name. */
  functions?: Record<string, (...args: never[]) => unknown>;
  /** Our name, where the rules give the wrong one. */
  ourName?: string;
}

/** Gives a value that is not ours the object that has its methods. */
export type Adopt = (receiver: unknown, signature: Signature) => unknown;

function signaturesOf({ arity, block, methods, functions = {}, ourName }: MethodGroup) {
  const [min, max] = typeof arity === "number" ? [arity, arity] : arity;
  const names = [...(methods?.split(/\s+/) ?? []), ...Object.keys(functions)];
  return names.map((name): Signature => ({
    name,
    js: ourName ?? jsName(name),
    min,
    max,
    takesBlock: block !== undefined,
    enumerates: block === "or enumerator",
    standalone: Object.hasOwn(functions, name) ? (functions[name] as Fn) : undefined,
  }));
}

/** The methods of one class by Ruby's name, with all that it inherits, so that one look-up does. */
export class MethodTable extends Map<string, Signature> {
  /** Counts the changes to all tables, for whoever remembers what one of them said. */
  static revision = 0;

  /** Set for values that can have no method of the user's. */
  adopt: Adopt | undefined = undefined;
  /** For an optional entry point that keeps a table of its own beside this one. */
  extension: unknown = undefined;
  readonly #own = new Map<string, Signature>();
  readonly #heirs: MethodTable[] = [];
  #byOurName: Map<string, Signature> | undefined;

  /** Of the parents, a later one overrides an earlier. */
  constructor(
    groups: MethodGroup[],
    readonly parents: MethodTable[] = [],
  ) {
    super();
    for (const parent of parents) {
      parent.#heirs.push(this);
      parent.forEach((signature, name) => this.set(name, signature));
    }
    this.add(...groups);
    // A framework that wraps whatever it reaches in a Proxy leaves a sealed object alone.
    Object.seal(this);
  }

  /** Adds methods, for the tables that inherit from this one too. Optional entry points use it. */
  add(...groups: MethodGroup[]): void {
    for (const signature of groups.flatMap(signaturesOf)) {
      this.#own.set(signature.name, signature);
      this.#inherit(signature.name);
    }
    MethodTable.revision++;
  }

  /** A method by Ruby's name or by ours. */
  getEither(name: string): Signature | undefined {
    this.#byOurName ??= new Map([...this.values()].reverse().map((found) => [found.js, found]));
    return this.get(name) ?? (name === "" ? undefined : this.#byOurName.get(name));
  }

  #inherit(name: string): void {
    const holder = [...this.parents, this.#own].filter((table) => table.has(name)).pop()!;
    this.set(name, holder.get(name)!);
    this.#byOurName = undefined;
    for (const heir of this.#heirs) heir.#inherit(name);
  }
}
