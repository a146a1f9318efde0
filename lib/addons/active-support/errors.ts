import { StandardError } from "../../core/errors/errors";
import { nameClasses } from "../../core/objects/class-names";

/** `sole` found no element, or more than one. */
export class SoleItemExpectedError extends StandardError {}

const name = { value: "SoleItemExpectedError", writable: true, configurable: true };
Object.defineProperties(SoleItemExpectedError.prototype, { name, message: name });
nameClasses({ SoleItemExpectedError });
