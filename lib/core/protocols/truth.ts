/** What Ruby reads as `nil`. */
export type Nil = null | undefined;

/** `T` without the values that Ruby takes for false. */
export type Truthy<T> = Exclude<T, Nil | false>;

/** `T` as a Ruby method answers it: `undefined` has become `null`. */
export type Answered<T> = unknown extends T ? T : Exclude<T, void> | null;

/**
 * As an overload's `this`, selects it only if `T` is known to include `undefined`. Generic code then
 * gets the next overload and its plain `T`, instead of an {@link Answered} that it cannot resolve.
 */
export type IfUndefined<T> = undefined extends T ? unknown : never;

/**
 * Ruby's truth: only `null`, `undefined` and `false` are false.
 * @example [truthy(0), truthy(""), truthy(null)] // => [true, true, false]
 */
export function truthy<T>(value: T): value is Truthy<T> {
  return value !== false && value !== null && value !== undefined;
}

export function isNil(value: unknown): value is Nil {
  return value === null || value === undefined;
}
