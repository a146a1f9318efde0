import { isBlank, isBlankItself, isIn, presence, presenceIn } from "../blank";
import { deepDupItself } from "../deep";

/** What Rails gives every object, as methods of ours. */
export abstract class ObjectAdditions {
  /**
   * `blank?`: whether the receiver has `empty?` and is empty.
   * @example [rb([]).isBlank(), range(1, 0).isBlank()] // => [true, false]
   */
  isBlank(): boolean {
    return isBlankItself(this);
  }

  /**
   * `present?`: whether the receiver is not blank.
   * @example rb([null]).isPresent() // => true
   */
  isPresent(): boolean {
    return !isBlank(this);
  }

  /**
   * `presence`: the receiver, or `null` if it is blank.
   * @example rb([]).presence() // => nil
   */
  presence(): this | null {
    return presence<ObjectAdditions>(this) as this | null;
  }

  /**
   * `in?`: whether a collection includes the receiver.
   * @example rb([1]).isIn([[1], [2]]) // => true
   */
  isIn(collection: object): boolean {
    return isIn(this, collection);
  }

  /**
   * `presence_in`: the receiver if a collection includes it, or else `null`.
   * @example rb([1]).presenceIn([[2]]) // => nil
   */
  presenceIn(collection: object): this | null {
    return presenceIn(this, collection);
  }

  /**
   * `deep_dup`: a copy of the receiver and, in an Array or a Hash, of all that it holds.
   * @example const list = rb([[1]]);
   * list.deepDup().fetch(0).push(2);
   * list // => [[1]]
   */
  deepDup(): this {
    return deepDupItself(this) as this;
  }
}
