import type { ParseResult } from "@ruby/prism/src/deserialize.js";
import { RubySyntaxError } from "./refusal";
import type { N } from "./tree";

/** Prism's parser, which Node and a page each load in their own way. */
export type Parser = (source: Uint8Array, options?: { version?: string }) => ParseResult;

/** The tree of a program. Its offsets count bytes, without a byte-order mark or the CR of a CRLF. */
export function treeOf(parse: Parser, source: string, file: string): N.ProgramNode {
  const text = source.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  // Ruby would read it as one line, and so quite often as one comment.
  if (text.includes("\r") && !text.includes("\n"))
    throw new RubySyntaxError("its lines end in CR alone: save it with LF or CRLF", file, 1);
  const { value, errors } = parse(new TextEncoder().encode(text), { version: "4.0" });
  if (errors.length === 0) return value;
  // Where something is left open, the first error is only that the file ends, and the next says what.
  const { message, location } =
    errors.find(({ type }) => type !== "unexpected_token_close_context") ?? errors[0];
  throw new RubySyntaxError(message, file, location.startLine());
}
