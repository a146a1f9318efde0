export { equalityTester } from "./equality-tester";
export { serializer } from "./serializer";
