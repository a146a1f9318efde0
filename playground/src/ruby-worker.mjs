import { loadParser } from "./prism.mjs";
import { rubyWith } from "./ruby.mjs";
import { serve } from "./worker.js";

serve(loadParser().then(rubyWith));
