import "../../kernel/link";
import "./tables/collections";
import "./tables/functions";
import "./tables/numbers";
import "./tables/objects";

export { defineMethod, type MethodOptions } from "./define-method";
export { includeModule } from "./modules";
export { proc, respondTo, send, sendToSelf } from "./send";
export { sendSuper } from "./super";
