import "../../kernel/link";
import "./messages";

export { equalityTester } from "./equality-tester";
export { serializer } from "./serializer";
