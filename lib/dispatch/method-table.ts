import type { Fn } from "../core/objects/kinds";
import { jsName } from "../core/objects/names";

/** What `send` knows of a Ruby method. */
export class Signature {
  readonly min: number;
  readonly max: number;
  readonly takesBlock: boolean;
  /** Whether it answers an Enumerator when it has no block. */
  readonly enumerates: boolean;
  readonly argumentSuffices: boolean;
  readonly member: string | undefined;
  #js: string | undefined;

  constructor(
    /** Ruby's name. */
    readonly name: string,
    { arity, block, argumentSuffices = false, member, ourName }: MethodGroup,
    /** For a receiver that has no methods of ours, the function that takes it first. */
    readonly standalone?: Fn,
  ) {
    [this.min, this.max] = typeof arity === "number" ? [arity, arity] : arity;
    this.takesBlock = block !== undefined;
    this.enumerates = block === "or enumerator";
    this.argumentSuffices = argumentSuffices;
    this.member = member;
    this.#js = ourName;
  }

  /** Our name. Working out all of them would slow every start. */
  get js(): string {
    return (this.#js ??= jsName(this.name));
  }
}

/** Some methods that are called alike. */
export interface MethodGroup {
  /** How many arguments they take: exactly, or at least and at most. */
  arity: number | [least: number, most: number];
  /** Whether they take a block, and whether they answer an Enumerator without one. */
  block?: "optional" | "or enumerator";
  /** Whether an argument does in the block's place, so that they answer no Enumerator with one. */
  argumentSuffices?: boolean;
  /** The member of a Struct or Data that they read. A function there is a value, and no method. */
  member?: string;
  /** Ruby's names of methods that the receiver has, with spaces between them. */
  methods?: string;
  /** Functions that take the receiver first, by Ruby's name. */
  functions?: Record<string, (...args: never[]) => unknown>;
  /** Our name, where the rules give the wrong one. */
  ourName?: string;
}

/** Gives a value that is not ours the object that has its methods. */
export type Adopt = (receiver: unknown, signature: Signature) => unknown;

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
    for (const group of groups) {
      const { methods, functions = {} } = group;
      for (const name of [...(methods?.split(/\s+/) ?? []), ...Object.keys(functions)]) {
        const standalone = Object.hasOwn(functions, name) ? (functions[name] as Fn) : undefined;
        this.#own.set(name, new Signature(name, group, standalone));
        this.#inherit(name);
      }
    }
    MethodTable.revision++;
  }

  /** A method by Ruby's name or by ours. */
  getEither(name: string): Signature | undefined {
    this.#byOurName ??= new Map([...this.values()].reverse().map((found) => [found.js, found]));
    return this.get(name) ?? this.#byOurName.get(name);
  }

  #inherit(name: string): void {
    const holder = [...this.parents, this.#own].filter((table) => table.has(name)).pop()!;
    this.set(name, holder.get(name)!);
    this.#byOurName = undefined;
    this.#heirs.forEach((heir) => heir.#inherit(name));
  }
}
