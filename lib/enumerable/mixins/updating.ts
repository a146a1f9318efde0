import { needBlock } from "../../core/blocks/blocks";
import { truthy } from "../../core/protocols/truth";

/** Ruby's assignments with an operator, for Array and Hash, which give them their types. */
export abstract class Updating {
  abstract get(key: unknown): unknown;
  abstract set(key: unknown, value: unknown): unknown;

  modify(key: unknown, block: unknown): unknown {
    const value = needBlock(block)(this.get(key)) ?? null;
    this.set(key, value);
    return value;
  }

  orSet(key: unknown, block: unknown): unknown {
    const make = needBlock(block);
    let value = this.get(key);
    if (!truthy(value)) this.set(key, (value = make() ?? null));
    return value;
  }
}
