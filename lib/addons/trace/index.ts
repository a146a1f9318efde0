import "../../kernel/link";

export type { StepKind, TraceStage, TraceStep } from "./recorder";
export { trace, type Trace, type TraceOptions, type TraceOutcome, type Watch } from "./trace";
