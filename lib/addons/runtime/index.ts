import "../../kernel/link";
import "./tables/collections";
import "./tables/functions";
import "./tables/kernel";
import "./tables/numbers";
import "./tables/objects";
import "./tables/patterns";
import "./tables/text";

export { trySend } from "./converting";
export { defineMethod, type MethodOptions } from "./define-method";
export { keywords, takeKeywords } from "./keywords";
export { lastMatch, setLastMatch } from "./last-match";
export { includeModule } from "./modules";
export { proc, respondTo, send, sendToSelf } from "./send";
export { exactNames } from "./site";
export { sendSuper } from "./super";
