/** AsyncEnumerator inherits from this, so that another entry point can add to it without loading it. */
export class AsyncExtensions {}
