import "../../kernel/link";

export { AsyncEnumerator, rbAsync, type AsyncSource } from "./async-enumerator";
export type { Opened } from "./method-types";
export type { AsyncYielder } from "./yielder";
