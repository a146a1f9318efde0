import "../../kernel/link";

export { AsyncEnumerator, rbAsync, type AsyncSource } from "./async-enumerator";
export type { AsyncYielder } from "./yielder";
