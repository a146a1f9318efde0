// A pattern as a tree, in which the options have been handed down to the parts that they apply to.
import { toOnigurumaAst } from "oniguruma-parser";
import { generate } from "oniguruma-parser/generator";
import type {
  AlternativeElementNode,
  AlternativeNode,
  GroupNode,
  RegexNode,
} from "oniguruma-parser/parser";

/** What has no parts: a character, a class of them, or an anchor. */
export interface Leaf {
  kind: "leaf";
  source: string;
  flags: string;
  /** How many characters it takes at least. */
  width: 0 | 1;
  /** Whether it may take more, as `\R` and `\X` may. */
  varies: boolean;
}

export interface Capture {
  kind: "capture";
  number: number;
  name: string | undefined;
  part: Part;
}

export interface Repeat {
  kind: "repeat";
  min: number;
  max: number;
  isLazy: boolean;
  part: Part;
}

export interface Look {
  kind: "look";
  isBehind: boolean;
  isNegated: boolean;
  part: Part;
}

export interface Reference {
  /** `\k<name>` matches the text of a group again, and `\g<name>` its pattern. */
  kind: "text" | "call";
  group: string | number;
  ignoresCase: boolean;
}

export type Part =
  | Leaf
  | Capture
  | Repeat
  | Look
  | Reference
  | { kind: "sequence" | "choice"; parts: Part[] }
  | { kind: "atomic"; part: Part }
  | { kind: "\\G" | "\\K" };

type Options = RegexNode["flags"];

function changed(options: Options, { enable, disable }: GroupNode["flags"] = {}): Options {
  const read = (name: "ignoreCase" | "dotAll") =>
    !disable?.[name] && (enable?.[name] ?? options[name]);
  return { ...options, ignoreCase: read("ignoreCase"), dotAll: read("dotAll") };
}

function leafOf(node: AlternativeElementNode, options: Options): Leaf {
  const body: AlternativeNode[] = [{ type: "Alternative", body: [node] }];
  const { pattern, flags } = generate({
    type: "Regex",
    body,
    flags: { ...options, extended: false },
  });
  const varies = node.type === "CharacterSet" && node.variableLength === true;
  return { kind: "leaf", source: pattern, flags, width: node.type === "Assertion" ? 0 : 1, varies };
}

function partOf(node: AlternativeElementNode, options: Options): Part {
  switch (node.type) {
    case "Assertion":
      return node.kind === "search_start" ? { kind: "\\G" } : leafOf(node, options);
    case "Directive":
      return { kind: "\\K" };
    case "Backreference":
    case "Subroutine": {
      const kind = node.type === "Subroutine" ? "call" : "text";
      return { kind, group: node.ref, ignoresCase: options.ignoreCase };
    }
    case "CapturingGroup":
      return {
        kind: "capture",
        number: node.number,
        name: node.name,
        part: choiceOf(node.body, options),
      };
    case "Group": {
      const part = choiceOf(node.body, changed(options, node.flags));
      return node.atomic ? { kind: "atomic", part } : part;
    }
    case "LookaroundAssertion": {
      const part = choiceOf(node.body, options);
      return { kind: "look", isBehind: node.kind === "lookbehind", isNegated: node.negate, part };
    }
    case "Quantifier": {
      const { min, max, kind, body } = node;
      const part: Part = {
        kind: "repeat",
        min,
        max,
        isLazy: kind === "lazy",
        part: partOf(body, options),
      };
      return kind === "possessive" ? { kind: "atomic", part } : part;
    }
    case "AbsenceFunction":
    case "NamedCallout":
      throw new Error(`it has ${leafOf(node, options).source}`);
    default:
      return leafOf(node, options);
  }
}

/** `(?i)` opens a group that reaches to the end of the one around it: `a(?i)b|c` is `a(?i:b|c)`. */
function choiceOf(alternatives: AlternativeNode[], options: Options): Part {
  const choices: Part[] = [];
  for (const [index, { body }] of alternatives.entries()) {
    const parts: Part[] = [];
    choices.push({ kind: "sequence", parts });
    for (const [at, node] of body.entries()) {
      if (node.type === "Directive" && node.kind === "flags") {
        const rest: AlternativeNode = { type: "Alternative", body: body.slice(at + 1) };
        parts.push(
          choiceOf([rest, ...alternatives.slice(index + 1)], changed(options, node.flags)),
        );
        return { kind: "choice", parts: choices };
      }
      parts.push(partOf(node, options));
    }
  }
  return { kind: "choice", parts: choices };
}

export function partsOf(source: string, flags: string): Part {
  const root = toOnigurumaAst(source, { flags });
  return choiceOf(root.body, root.flags);
}

export const childrenOf = (part: Part): Part[] =>
  "parts" in part ? part.parts : "part" in part ? [part.part] : [];

/** A part and all that is in it, from left to right. */
export const allIn = (part: Part): Part[] => [part, ...childrenOf(part).flatMap(allIn)];

/** The numbers of characters that a part can take, if each repeat is taken as seldom as it may be. */
export function widthsOf(part: Part): number[] {
  const plus = (sums: number[], next: Part) => {
    const widths = widthsOf(next);
    return [...new Set(sums.flatMap((sum) => widths.map((width) => sum + width)))];
  };
  if (part.kind === "leaf") return [part.width];
  if (part.kind === "look") return [0];
  if (part.kind === "choice") return [...new Set(part.parts.flatMap(widthsOf))];
  if (part.kind === "repeat") return widthsOf(part.part).map((width) => width * part.min);
  return childrenOf(part).reduce(plus, [0]);
}
