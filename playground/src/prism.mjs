import { parserFrom } from "../../transpiler/prism.js";

export async function loadParser() {
  const response = await fetch("prism.wasm");
  if (!response.ok) throw new Error("The Ruby parser could not be loaded");
  return parserFrom(await response.arrayBuffer());
}
