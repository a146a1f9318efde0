import { builtInEql, builtInEquals } from "../../core/protocols/equality";
import { builtInHash } from "../../core/protocols/hashing";
import { builtInInspect } from "../../core/protocols/inspect";

/** The protocols of Array, Hash and Set, as methods. */
export abstract class ValueObject {
  /**
   * `==`: whether the other is a collection of the same kind with equal contents.
   * @example rb([1, [2]]).equals([1, [2]]) // => true
   */
  equals(other: unknown): boolean {
    return builtInEquals(this, other);
  }

  /**
   * `eql?`: whether both would be the same Hash key.
   * @example rb([1]).eql([1]) // => true
   */
  eql(other: unknown): boolean {
    return builtInEql(this, other);
  }

  /**
   * `hash`: a code that is the same for collections that are `eql?`, within one process.
   * @example rb([1]).hash() === rb([1]).hash() // => true
   */
  hash(): number {
    return builtInHash(this)!;
  }

  /**
   * `inspect`: the collection as Ruby 4.0 prints it.
   * @example rb([1, null, "a"]).inspect() // => "[1, nil, \"a\"]"
   */
  inspect(): string {
    return builtInInspect(this);
  }

  /** `to_s`: another name for {@link inspect}. */
  toS(): string {
    return builtInInspect(this);
  }
}
