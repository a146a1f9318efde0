import { TYPESCRIPT } from "./typescript";
import { serve } from "./worker";

serve(TYPESCRIPT);
