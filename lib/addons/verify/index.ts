import "../../kernel/link";

export { PortMismatch } from "./mismatch";
export { openRuby, type Ruby, type RubyOptions } from "./open-ruby";
export type { VerifyOptions } from "./options";
export type { RubyException } from "./values/exceptions";
export type { VerifySummary } from "./verify";
