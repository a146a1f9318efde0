import { className } from "../../core/objects/class-names";
import { elementsOf, identityOf, methodOf, pairsOf } from "../../core/objects/kinds";
import { toS } from "../../core/protocols/inspect";
import { labelOf, shapeOf, type Shape } from "./shapes";

/** The part of the runner's settings for printing that is needed here. */
interface Layout {
  indent: string;
  maxDepth: number;
  min: boolean;
  spacingInner: string;
  spacingOuter: string;
}

type Printer<L> = (
  value: unknown,
  layout: L,
  indentation: string,
  depth: number,
  enclosing: unknown[],
) => string;

function linesOf(value: object, shape: Shape, print: (value: unknown) => string): string[] {
  if (shape === "Array") return Array.from(elementsOf(value)!, print);
  if (shape === "Set") return pairsOf(value).map(([member]) => print(member));
  if (shape === "Hash") return pairsOf(value).map((pair) => pair.map(print).join(" => "));
  const members = methodOf(value, "deconstructKeys")!.call(value, null) as object;
  return pairsOf(members).map(([name, member]) => `${toS(name)}: ${print(member)}`);
}

/**
 * For `expect.addSnapshotSerializer` in Jest and Vitest. It shows a collection's class and its
 * contents, a line each, and a Range or an Enumerator as Ruby inspects it.
 * @example [serializer.test(range(1, null)), serializer.test([1])] // => [true, false]
 */
export const serializer = {
  test: (value: unknown): boolean => shapeOf(value) !== undefined,

  serialize<L extends Layout>(
    value: unknown,
    layout: L,
    indentation: string,
    depth: number,
    enclosing: unknown[],
    printer: Printer<L>,
  ): string {
    const shape = shapeOf(value)!;
    if (shape === "Float" || shape === "Range" || shape === "Enumerator") return labelOf(value);
    const name =
      className(value) === shape && shape !== "Struct" ? `Ruby${shape}` : className(value);
    if (enclosing.includes(identityOf(value))) return "[Circular]";
    if (depth >= layout.maxDepth) return `[${name}]`;
    const [inner, within] = [indentation + layout.indent, [...enclosing, identityOf(value)]];
    const print = (part: unknown) => printer(part ?? null, layout, inner, depth + 1, within);
    const lines = linesOf(value as object, shape, print).map((line) => inner + line);
    const [open, close] = shape === "Array" ? "[]" : "{}";
    if (lines.length === 0) return `${name} ${open}${close}`;
    const body = lines.join(`,${layout.spacingInner}`) + (layout.min ? "" : ",");
    return `${name} ${open}${layout.spacingOuter}${body}${layout.spacingOuter}${indentation}${close}`;
  },
};
