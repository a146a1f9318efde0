import { mark } from "../layout.mjs";
import { quote, quoteInTemplate } from "../names.mjs";
import { N } from "../tree.mjs";

/** @import { Context, Expressions } from "../context.mjs" */

/** @param {N.StringNode | N.SymbolNode | N.RegularExpressionNode} node @param {Context} cx */
function textOf(node, cx) {
  const { value, encoding, validEncoding } = node.unescaped;
  const isText = validEncoding && (encoding === "utf-8" || /^\p{ASCII}*$/u.test(value));
  if (!isText) cx.refuse(node, "a string that is not UTF-8");
  // Prism's decoder takes a first U+FEFF for a byte-order mark, and drops it.
  const written = node.contentLoc.slice();
  const isEscaped = /^\\(?:u\{?0*feff|xef\\xbb\\xbf)/i.test(written) && value[0] !== "\\";
  const isDropped = isEscaped || new TextEncoder().encode(written).length < node.contentLoc.length;
  return isDropped ? `\uFEFF${value}` : value;
}

/** @param {N.Node[]} parts @param {Context} cx */
function template(parts, cx) {
  const pieces = parts.map((part) =>
    part instanceof N.StringNode
      ? quoteInTemplate(textOf(part, cx))
      : `\${toS(${cx.expression(part)})}`,
  );
  return `\`${pieces.join("")}\``;
}

/**
 * @param {N.RegularExpressionNode | N.InterpolatedRegularExpressionNode} node
 * @param {string} source @param {Context} cx
 */
function regexp(node, source, cx) {
  if (node.isOnce()) cx.refuse(node, "the o option of a Regexp");
  const options = [node.isMultiLine() && "m", node.isIgnoreCase() && "i", node.isExtended() && "x"];
  const flags = options.filter(Boolean).join("");
  return `${mark(node.location)}regexp(${source}${flags && `, "${flags}"`})`;
}

/** The elements of an Array, or the arguments of a call. @param {N.Node[]} nodes @param {Context} cx */
export const list = (nodes, cx) => nodes.map((node) => cx.expression(node)).join(", ");

/** @param {N.HashNode | N.KeywordHashNode} node @param {Context} cx */
const hash = (node, cx) => `hashOf([${list(node.elements, cx)}])`;

/** @type {Expressions} */
export const expressions = {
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

  StringNode: (node, cx) => quote(textOf(node, cx)),
  InterpolatedStringNode: (node, cx) => template(node.parts, cx),
  EmbeddedStatementsNode: (node, cx) => cx.expression(node.statements),
  EmbeddedVariableNode: (node, cx) => cx.expression(node.variable),
  SymbolNode: (node, cx) => `sym(${quote(textOf(node, cx))})`,
  InterpolatedSymbolNode: (node, cx) => `sym(${template(node.parts, cx)})`,
  RegularExpressionNode: (node, cx) => regexp(node, quote(textOf(node, cx)), cx),
  InterpolatedRegularExpressionNode: (node, cx) => regexp(node, template(node.parts, cx), cx),

  RangeNode: (node, cx) =>
    `range(${cx.expression(node.left)}, ${cx.expression(node.right)}${node.isExcludeEnd() ? ", true" : ""})`,

  ArrayNode: (node, cx) => `[${list(node.elements, cx)}]`,
  SplatNode: (node, cx) =>
    `...splat(${node.expression ? cx.expression(node.expression) : "$rest"})`,

  HashNode: hash,
  KeywordHashNode: (node, cx) => `...keywords(${hash(node, cx)})`,
  AssocNode: (node, cx) => `[${list([node.key, node.value], cx)}]`,
  AssocSplatNode: (node, cx) =>
    `...pairsOf(${node.value ? cx.expression(node.value) : "$options"})`,
  ImplicitNode: (node, cx) => cx.expression(node.value),
};
