import type { Context } from "../context";
import { localName, quote } from "../names";
import { N } from "../tree";
import { assignTo } from "./places";

/** The parameters of a method, a lambda or a block. */
export class Parameters {
  /** The JavaScript variable of each parameter that is neither a splat nor the block. */
  readonly named: Map<N.Node, string>;
  readonly block: N.Node | null;
  /** `|a,|` spreads an array as `|a, _|` does. */
  readonly hasComma: boolean;

  // The JavaScript variables, by kind.
  readonly required: string[];
  private readonly optional: string[];
  private readonly rest: string[];
  private readonly post: string[];
  private readonly keywords: string[];
  private readonly options: string[];

  /** Ruby's names of all keywords, and of those that have no default. */
  private readonly keywordNames: string[];
  private readonly needed: string[];
  private readonly forbidsKeywords: boolean;

  constructor(node: N.Node | null) {
    const list = node instanceof N.BlockParametersNode ? node.parameters : node;
    const given = list instanceof N.ParametersNode ? list : null;
    const { requireds = [], optionals = [], posts = [], keywords = [] } = given ?? {};
    const { rest = null, keywordRest = null, block = null } = given ?? {};
    const forwards = keywordRest instanceof N.ForwardingParameterNode;

    const nameOf = (parameter: N.Node, anonymous: string) =>
      "isRepeatedParameter" in parameter && parameter.name && !parameter.isRepeatedParameter()
        ? localName(parameter.name)
        : anonymous;
    const nodes: N.Node[] = [...requireds, ...optionals, ...posts, ...keywords];
    this.named = new Map(
      nodes.map((parameter, at) => [parameter, nameOf(parameter, `$part${at}`)]),
    );
    const names = (some: N.Node[]) => some.map((parameter) => String(this.named.get(parameter)));

    this.required = names(requireds);
    if (node instanceof N.ItParametersNode) this.required = ["$it"];
    if (node instanceof N.NumberedParametersNode) {
      this.required = Array.from({ length: node.maximum }, (_, at) => `_${at + 1}`);
    }
    this.optional = names(optionals);
    this.hasComma = rest instanceof N.ImplicitRestNode;
    this.rest = forwards ? ["$rest"] : rest && !this.hasComma ? [nameOf(rest, "$rest")] : [];
    this.post = names(posts);
    this.keywordNames = keywords.map((keyword) => ("name" in keyword ? String(keyword.name) : ""));
    this.needed = keywords.flatMap((keyword) =>
      keyword instanceof N.RequiredKeywordParameterNode ? [keyword.name] : [],
    );
    this.keywords = names(keywords);
    this.forbidsKeywords = keywordRest instanceof N.NoKeywordsParameterNode;
    this.options = keywordRest ? [nameOf(keywordRest, "$options")] : [];
    this.block = block;
  }

  /** The JavaScript variables, in the order in which `bind` fills them. */
  get names() {
    return [this.required, this.optional, this.rest, this.post, this.keywords, this.options].flat();
  }

  /** Whether JavaScript's own parameters will do, once the missing ones have their defaults. */
  get arePositional() {
    return this.names.length === this.required.length + this.optional.length;
  }

  get areRequired() {
    return this.names.length === this.required.length;
  }

  /** As `Method#arity` and `Proc#arity` give it. */
  arity(isStrict: boolean) {
    const least = this.required.length + this.post.length;
    const takesKeywords = this.keywords.length + this.options.length > 0;
    const needsKeywords = this.needed.length > 0;
    if (this.rest.length > 0 || (this.optional.length > 0 && isStrict))
      return ~(least + Number(needsKeywords));
    return needsKeywords ? least + 1 : takesKeywords && isStrict ? ~least : least;
  }

  /**
   * Declares the variables, from the list `$args`.
   * @param isStrict false for a block
   */
  bind(isStrict: boolean) {
    const shape = Object.entries({
      required: this.required.length,
      optional: this.optional.length,
      rest: this.rest.length > 0,
      post: this.post.length,
      keywords: this.keywords.length > 0 && `[${this.keywordNames.map(quote).join(", ")}]`,
      needed: this.needed.length > 0 && `[${this.needed.map(quote).join(", ")}]`,
      options: this.options.length > 0,
      loose: !isStrict,
    }).flatMap(([key, value]) => (value ? [`${key}: ${value}`] : []));
    return `let [${this.names.join(", ")}] = bind($args, { ${shape.join(", ")} });\n`;
  }

  /** Fills in the defaults, and takes apart the parameters in parentheses. */
  prologue(cx: Context) {
    const steps = [...this.named].map(([node, name]) => {
      if (this.forbidsKeywords) cx.refuse(node, "**nil");
      if (node instanceof N.MultiTargetNode) return `${assignTo(node, name, cx)};\n`;
      const isOptional =
        node instanceof N.OptionalParameterNode || node instanceof N.OptionalKeywordParameterNode;
      return isOptional
        ? `if (${name} === undefined) ${name} = ${cx.expression(node.value)};\n`
        : "";
    });
    return steps.join("");
  }

  /** The arguments of a bare `super`. */
  forwarded() {
    const pairs = [
      ...this.keywords.map((name, at) => `[sym(${quote(this.keywordNames[at])}), ${name}]`),
      ...this.options.map((name) => `...pairsOf(${name})`),
    ];
    const rest = this.rest.map((name) => `...splat(${name})`);
    const keywords = pairs.length > 0 ? [`...keywords(hashOf([${pairs.join(", ")}]))`] : [];
    return [this.required, this.optional, rest, this.post, keywords].flat().join(", ");
  }
}
