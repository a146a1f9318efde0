import { ArgumentError } from "../core/errors/errors";
import { isPlainObject, type Class } from "../core/objects/kinds";
import { snakeName, sym, toName, type MethodName } from "../core/objects/names";
import { toLong } from "../core/protocols/coercion";
import { BY_VALUE, tableOf } from "../core/protocols/equality";
import { tableOfLiteral } from "../core/storage/records";
import { Table } from "../core/storage/table";
import { links } from "../enumerable/links";
import type { RubyHash } from "../hash/ruby-hash";
import { LAYOUT, layoutOf, valuesOf, type Fields } from "./members";

type Offsets = Record<string, number | undefined>;

/** The members of one class, and what is worked out once about them. */
export class Layout {
  // Neither a private field nor a Map could be read through a Proxy.
  private readonly offsets = Object.create(null) as Offsets;
  private snakeOffsets: Offsets | undefined = undefined;
  private madeSymbols: symbol[] | undefined = undefined;

  constructor(
    readonly names: string[],
    kind: string,
  ) {
    for (const [offset, name] of names.entries()) {
      if (name.endsWith("=") || name in Object.prototype) {
        throw new ArgumentError(`invalid ${kind} member: ${name}`);
      }
      if (name in this.offsets) throw new ArgumentError(`duplicate member: ${name}`);
      this.offsets[name] = offset;
    }
    // A framework that wraps whatever it reaches in a Proxy leaves a sealed object alone.
    Object.seal(this);
  }

  /** They are made when first wanted, since JavaScript never frees them. */
  get symbols(): readonly symbol[] {
    return (this.madeSymbols ??= this.names.map(sym));
  }

  /** The offset of the member that a name, in either spelling, or an offset stands for, or -1. */
  offsetOf(key: unknown): number {
    const { names } = this;
    if (!isName(key)) {
      const offset = toLong(key);
      const at = offset < 0 ? offset + names.length : offset;
      return at >= 0 && at < names.length ? at : -1;
    }
    const name = typeof key === "string" ? key : toName(key);
    return this.offsets[name] ?? (this.snakeOffsets ??= bySnakeName(names))[snakeName(name)] ?? -1;
  }

  /** Puts the value of each keyword at its member's offset. Answers the unknown keywords. */
  assign(values: unknown[], keywords: object): unknown[] {
    const unknown: unknown[] = [];
    (tableOfLiteral(keywords, BY_VALUE) ?? tableOf(keywords)).every((key, value) => {
      const offset = this.offsetOf(key);
      if (offset < 0) unknown.push(key);
      else values[offset] = value;
      return true;
    });
    return unknown;
  }

  /** Gives every member of `record` its value. */
  fill(record: object, values: readonly unknown[]): void {
    const { names } = this;
    for (let i = 0; i < names.length; i++) (record as Fields)[names[i]] = values[i] ?? null;
  }
}

function bySnakeName(names: string[]): Offsets {
  const offsets = Object.create(null) as Offsets;
  names.forEach((name, offset) => (offsets[snakeName(name)] ??= offset));
  return offsets;
}

/** A Hash of the members by their Symbols. */
export function fieldsOf(record: object): RubyHash {
  const { names, symbols } = layoutOf(record);
  return links.hash(new Table(BY_VALUE, symbols.slice(), valuesOf(record, names)));
}

export function isName(key: unknown): key is MethodName {
  return typeof key === "string" || typeof key === "symbol";
}

/** The member that a name, in either spelling, or an offset stands for. */
export function memberAt(record: object, key: unknown): string | undefined {
  const layout = layoutOf(record);
  const offset = layout.offsetOf(key);
  return offset < 0 ? undefined : layout.names[offset];
}

/** Whether the arguments are keywords. Only an object literal on its own counts as such. */
export function areKeywords(args: unknown[]): boolean {
  return args.length === 1 && isPlainObject(args[0]);
}

/** A new subclass of Struct or of Data. */
export function defineClass(Base: Class, kind: string, names: unknown[]): Class {
  const layout = new Layout(names.map(toName), kind);
  // Returning it directly leaves it without a name.
  return class extends (Base as new (...args: unknown[]) => object) {
    static new(...args: unknown[]): object {
      return new this(...args);
    }

    static of(...args: unknown[]): object {
      return new this(...args);
    }

    static members(): unknown {
      return links.array(layout.symbols.slice());
    }

    get [LAYOUT]() {
      return layout;
    }
  };
}
