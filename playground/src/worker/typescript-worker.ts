import { serve } from "./serve";
import { TYPESCRIPT } from "./typescript";

serve(() => TYPESCRIPT);
