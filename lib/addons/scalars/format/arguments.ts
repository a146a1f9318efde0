import { ArgumentError, KeyError } from "../../../core/errors/errors";
import { isNil } from "../../../core/protocols/truth";
import { asHash, defaultOf, entryReader } from "../hashes";

/** Reads the one Hash among the values. It may have a name as a Symbol, as in Ruby, or a string. */
function namedValues(values: readonly unknown[]): (label: string, key: symbol) => unknown {
  const hash = values.length === 1 ? asHash(values[0]) : undefined;
  if (!hash) throw new ArgumentError("one hash required");
  const read = entryReader(hash);
  return (label, key) => {
    let value = read(key);
    if (value === undefined) value = read(key.description!);
    if (value !== undefined) return value;
    const fallback = defaultOf(hash, key);
    if (isNil(fallback)) throw new KeyError(`key${label} not found`, { key, receiver: hash });
    return fallback;
  };
}

/** The values of a `format`, which a template takes in turn, by number or by name, but not mixed. */
export class FormatArguments {
  private taken = 0;
  private style: "numbered" | "named" | undefined;
  private lookUp: ReturnType<typeof namedValues> | undefined;

  constructor(private readonly values: readonly unknown[]) {}

  next(): unknown {
    if (this.style) {
      throw new ArgumentError(`unnumbered(${this.taken + 1}) mixed with ${this.style}`);
    }
    return this.at(++this.taken);
  }

  numbered(position: number): unknown {
    this.adopt("numbered", `(${position})`);
    if (position < 1) throw new ArgumentError(`invalid index - ${position}$`);
    return this.at(position);
  }

  /** `label` is the name of `key` in its brackets. */
  named(label: string, key: symbol): unknown {
    this.adopt("named", label);
    this.lookUp ??= namedValues(this.values);
    return this.lookUp(label, key);
  }

  private adopt(style: "numbered" | "named", label: string): void {
    const earlier = this.taken > 0 ? `unnumbered(${this.taken})` : (this.style ?? style);
    if (earlier !== style) throw new ArgumentError(`${style}${label} after ${earlier}`);
    this.style = style;
  }

  private at(position: number): unknown {
    if (position > this.values.length) throw new ArgumentError("too few arguments");
    return this.values[position - 1] ?? null;
  }
}
