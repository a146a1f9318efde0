import { parserFrom } from "../../../transpiler/prism";
import { rubyWith } from "./ruby/language";
import { serve } from "./serve";

serve(async (site) => {
  const response = await fetch(new URL("prism.wasm", site));
  if (!response.ok) throw new Error("The Ruby parser could not be loaded");
  return rubyWith(parserFrom(await response.arrayBuffer()));
});
