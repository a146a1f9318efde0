import type { Context, Expressions } from "../context";
import { mark } from "../layout";
import { quote, quoteInTemplate } from "../names";
import { N } from "../tree";

function textOf(node: N.StringNode | N.SymbolNode | N.RegularExpressionNode, cx: Context) {
  const { value, encoding, validEncoding } = node.unescaped;
  const isText = validEncoding && (encoding === "utf-8" || /^\p{ASCII}*$/u.test(value));
  if (!isText) cx.refuse(node, "a string that is not UTF-8");
  // Prism's decoder takes a first U+FEFF for a byte-order mark, and drops it.
  const written = node.contentLoc.slice();
  const isEscaped = /^\\(?:u\{?0*feff|xef\\xbb\\xbf)/i.test(written) && value[0] !== "\\";
  const isDropped = isEscaped || new TextEncoder().encode(written).length < node.contentLoc.length;
  return isDropped ? `\uFEFF${value}` : value;
}

/** Whether it is in a binary source file, and has bytes that text would show or compare differently. */
function isBinary(node: N.Node): boolean {
  if (node instanceof N.InterpolatedStringNode) return node.parts.some(isBinary);
  if (!(node instanceof N.StringNode)) return false;
  const { value, encoding } = node.unescaped;
  return /^(?:ascii-8bit|binary)$/.test(encoding) && /[^ -~\t-\r]/.test(value);
}

function template(parts: N.Node[], cx: Context) {
  const pieces = parts.map((part) =>
    part instanceof N.StringNode
      ? quoteInTemplate(textOf(part, cx))
      : `\${toS(${cx.expression(part)})}`,
  );
  return `\`${pieces.join("")}\``;
}

function regexp(
  node: N.RegularExpressionNode | N.InterpolatedRegularExpressionNode,
  source: string,
  cx: Context,
) {
  if (node.isOnce()) cx.refuse(node, "the o option of a Regexp");
  const options = [node.isMultiLine() && "m", node.isIgnoreCase() && "i", node.isExtended() && "x"];
  const flags = options.filter(Boolean).join("");
  return `${mark(node.location)}regexp(${source}${flags && `, "${flags}"`})`;
}

const hash = (node: N.HashNode | N.KeywordHashNode, cx: Context) =>
  `hashOf([${cx.list(node.elements)}])`;

export const expressions: Expressions = {
  NilNode: () => "null",
  TrueNode: () => "true",
  FalseNode: () => "false",
  SelfNode: () => "this",
  SourceFileNode: (_, cx) => quote(cx.program.file),
  SourceLineNode: (node) => String(node.location.startLine()),

  IntegerNode(node) {
    const text = node.location.slice().replaceAll("_", "");
    const digits = text
      .replace(/^[-+]?(?:0d)?/i, "")
      .replace(/^0(?=\d)/, (zero) => (/^[-+]?0d/i.test(text) ? zero : "0o"));
    const value = BigInt(digits) * (text.startsWith("-") ? -1n : 1n);
    return Number.isSafeInteger(Number(value)) ? `${value}` : `${value}n`;
  },
  FloatNode: ({ value }) =>
    `float(${Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "1 / 0")})`,

  StringNode: (node, cx) =>
    isBinary(node) ? `binary(${quote(node.unescaped.value)})` : quote(textOf(node, cx)),
  InterpolatedStringNode: (node, cx) =>
    isBinary(node)
      ? `${mark(node.location)}concat(${cx.list(node.parts)})`
      : template(node.parts, cx),
  EmbeddedStatementsNode: (node, cx) => cx.expression(node.statements),
  EmbeddedVariableNode: (node, cx) => cx.expression(node.variable),
  SymbolNode: (node, cx) => `sym(${quote(textOf(node, cx))})`,
  InterpolatedSymbolNode: (node, cx) => `sym(${template(node.parts, cx)})`,
  RegularExpressionNode: (node, cx) => regexp(node, quote(textOf(node, cx)), cx),
  InterpolatedRegularExpressionNode: (node, cx) => regexp(node, template(node.parts, cx), cx),

  RangeNode: (node, cx) =>
    `range(${cx.expression(node.left)}, ${cx.expression(node.right)}${node.isExcludeEnd() ? ", true" : ""})`,

  ArrayNode: (node, cx) => `[${cx.list(node.elements)}]`,
  SplatNode: (node, cx) =>
    `...splat(${node.expression ? cx.expression(node.expression) : "$rest"})`,

  HashNode: hash,
  KeywordHashNode: (node, cx) => `...keywords(${hash(node, cx)})`,
  AssocNode: (node, cx) => `[${cx.list([node.key, node.value])}]`,
  AssocSplatNode: (node, cx) =>
    `...pairsOf(${node.value ? cx.expression(node.value) : "$options"})`,
  ImplicitNode: (node, cx) => cx.expression(node.value),
};
