import { StandardError } from "../../../core/errors/errors";

/** Ruby's `Math::DomainError`: a function has no answer for a negative number. */
export class DomainError extends StandardError {
  override get name(): string {
    return "Math::DomainError";
  }
}
