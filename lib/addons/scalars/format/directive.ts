import { justify } from "../text/padding";

/** What stands between a `%` and its letter. */
export interface Directive {
  /** Those of ` `, `#`, `+`, `-` and `0` that were given. */
  flags: string;
  width?: number;
  precision?: number;
}

/** Pads with spaces to the width. */
export function padded(text: string, { flags, width }: Directive): string {
  return width ? justify(text, width, " ", flags.includes("-") ? 0 : 1) : text;
}

export function signOf(isNegative: boolean, { flags }: Directive): string {
  if (isNegative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

/** How many digits fill the width after `lead`, if the directive pads with zeros. */
export function zeroFilledLength(lead: string, { flags, width = 0 }: Directive): number {
  return flags.includes("0") && !flags.includes("-") ? width - lead.length : 0;
}
