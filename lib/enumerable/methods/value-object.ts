import { eql, equals } from "../../core/protocols/equality";
import { hashOf } from "../../core/protocols/hashing";
import { inspect } from "../../core/protocols/inspect";

/** The protocols of Array, Hash and Set, as methods. */
export abstract class ValueObject {
  /**
   * `==`: whether the other is a collection of the same kind with equal contents.
   * @example rb([1, [2]]).equals([1, [2]]) // => true
   */
  equals(other: unknown): boolean {
    return equals(this, other);
  }

  /**
   * `eql?`: whether both would be the same Hash key.
   * @example rb([1]).eql([1]) // => true
   */
  eql(other: unknown): boolean {
    return eql(this, other);
  }

  /**
   * `hash`: a code that is the same for collections that are `eql?`, within one process.
   * @example rb([1]).hash() === rb([1]).hash() // => true
   */
  hash(): number {
    return hashOf(this);
  }

  /**
   * `inspect`: the collection as Ruby 4.0 prints it.
   * @example rb([1, null, "a"]).inspect() // => "[1, nil, \"a\"]"
   */
  inspect(): string {
    return inspect(this);
  }

  /** `to_s`: another name for {@link inspect}. */
  toS(): string {
    return inspect(this);
  }
}
