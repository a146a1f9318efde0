import "../../kernel/link";
import "./install";

export { isBlank, isIn, isPresent, presence } from "./blank";
export { deepDup } from "./deep";
export { SoleItemExpectedError } from "./errors";
export type {} from "./declarations";
