import type { Body, Call, Loop } from "../observer";
import { N, nodesIn, typeOf } from "../tree";
import type { BodySite, CallSite, LineSite, LoopSite, Span } from "./sites";

type Located = { startOffset: number; length: number };

/** What has variables of its own. */
export type Owner = Exclude<Body, N.ForNode>;

const isBlock = (node: N.Node) => node instanceof N.BlockNode || node instanceof N.LambdaNode;
const isOwner = (node: N.Node): node is Owner => "locals" in node && !isParameters(node);
const isParameters = (node: N.Node) =>
  node instanceof N.ParametersNode || node instanceof N.BlockParametersNode;

const assignedBy = (node: N.Node, kinds: RegExp) =>
  kinds.test(typeOf(node)) && /(?:Write|Target)Node$/.test(typeOf(node)) && "name" in node
    ? String(node.name)
    : undefined;

const oneLine = (node: N.Node) => node.location.slice().replace(/\s+/g, " ");

/** Finds the sites of one program in its text and its tree. */
export class Outline {
  /** For each of Prism's bytes, the offset in the source. */
  readonly #offsets: number[] = [];
  readonly #parents = new Map<N.Node, N.Node>();

  constructor(readonly source: string) {
    const encoder = new TextEncoder();
    for (const { 0: text, index } of source.matchAll(/\r\n|./gsu)) {
      const size = text === "\r\n" ? 1 : encoder.encode(text).length;
      if (index > 0 || text !== "\uFEFF") this.#offsets.push(...Array<number>(size).fill(index));
    }
    this.#offsets.push(source.length);
  }

  /** Has to be told of a program, class or method before it is asked about a node in it. */
  enter(home: N.Node): void {
    if (this.#parents.has(home.compactChildNodes()[0])) return;
    for (const node of nodesIn(home))
      for (const child of node.compactChildNodes()) this.#parents.set(child, node);
  }

  /** The body whose variables a node sees. A parameter's default runs before there is one. */
  ownerOf(node: N.Node): Owner | undefined {
    const parent = this.#parents.get(node);
    if (!parent || isParameters(parent)) return undefined;
    const isInside =
      isOwner(parent) && node === ("body" in parent ? parent.body : parent.statements);
    if (!isInside) return this.ownerOf(parent);
    return isBlock(parent) && !this.ownerOf(parent) ? undefined : parent;
  }

  /** For a statement that is worth a step. A loop has steps of its own. */
  lineSite(node: N.Node): LineSite | undefined {
    const list = this.#parents.get(node)!;
    const isCompound = /^(?:Begin|While|Until|For)Node$/.test(typeOf(node));
    if (isCompound || (list instanceof N.StatementsNode && this.#isInline(list))) return undefined;
    if (node instanceof N.IfNode && node.ifKeywordLoc)
      return { kind: "test", span: this.#span(node.ifKeywordLoc, node.predicate.location) };
    if (node instanceof N.UnlessNode)
      return { kind: "test", span: this.#span(node.unlessKeywordLoc, node.predicate.location) };
    if (node instanceof N.WhenNode)
      return { kind: "test", span: this.#span(node.location, node.conditions.at(-1)!.location) };
    return { kind: node instanceof N.DefNode ? "define" : "line", span: this.#startOf(node) };
  }

  bodySite(node: Owner, names: string[]): BodySite {
    const span = this.#span(node.location);
    const nodes = nodesIn(node, (inner) => isOwner(inner) && !isBlock(inner));
    const parameters = nodesIn("parameters" in node ? node.parameters : null);
    const variables = names.map((name): { name: string; first: Span } => {
      if (parameters.some((part) => "name" in part && part.name === name))
        return { name, first: [0, 0] };
      const writes = nodes.filter((part) => assignedBy(part, /^Local/) === name);
      const first = writes.sort((a, b) => a.location.startOffset - b.location.startOffset).at(0);
      return { name, first: first ? this.#span(first.location) : [0, 0] };
    });
    if (isBlock(node)) return { kind: "block", name: "", span, head: span, variables };
    const site = { span, head: this.#firstLine(span), variables };
    if (node instanceof N.DefNode) return { ...site, kind: "method", name: node.name };
    if (!(node instanceof N.ProgramNode))
      return { ...site, kind: "class", name: this.source.slice(...site.head) };
    const shared = nodesIn(node).flatMap(
      (part) => assignedBy(part, /^(?:Global|ClassVariable|Constant(?!Path))/) ?? [],
    );
    return { ...site, kind: "program", name: "", shared: [...new Set(shared)] };
  }

  callSite(node: Call): CallSite {
    if (node instanceof N.ForNode) {
      const span = this.headOf(node);
      const source = { hasReceiver: true, after: this.#nameIn(node.collection) };
      const extra = oneLine(node.index);
      return { name: "each", form: "for", span, ...source, block: span, isLiteral: true, extra };
    }
    const { name, receiver, block, callOperatorLoc, arguments_, closingLoc } = node;
    const start = node.messageLoc ?? callOperatorLoc ?? node.location;
    const end = node.isAttributeWrite() ? node.location : (closingLoc ?? arguments_?.location);
    const isSpelled = callOperatorLoc !== null || receiver === null;
    const isSymbol =
      block instanceof N.BlockArgumentNode && block.expression instanceof N.SymbolNode;
    const form = isSpelled ? "method" : name.startsWith("[]") ? "index" : "operator";
    const isIndexed = form === "index" && /VariableReadNode$/.test(typeOf(receiver!));
    return {
      name,
      form,
      span: this.#span(start, end ?? start),
      hasReceiver: receiver !== null,
      after: this.#nameIn(receiver),
      block: block ? this.#span(block.location) : undefined,
      isLiteral: block instanceof N.BlockNode,
      hasKeywords: arguments_?.isContainsKeywords(),
      extra: isSymbol ? oneLine(block) : isIndexed ? oneLine(receiver!) : undefined,
    };
  }

  loopSite(node: Loop, canPause: boolean): LoopSite {
    const isUntil = node instanceof N.UntilNode;
    return {
      label: `${isUntil ? "until" : "while"} ${oneLine(node.predicate)}`,
      head: this.#span(
        isUntil ? node.untilKeywordLoc : node.whileKeywordLoc,
        node.predicate.location,
      ),
      condition: this.#span(node.predicate.location),
      isUntil,
      canPause,
    };
  }

  headOf(node: N.ForNode): Span {
    return this.#span(node.location, node.collection.location);
  }

  /** Whether statements are only a part of a line: in parentheses or `#{}`, of `? :`, or a short block. */
  #isInline(list: N.StatementsNode): boolean {
    const holder = this.#parents.get(list)!;
    if (holder instanceof N.ParenthesesNode || holder instanceof N.EmbeddedStatementsNode)
      return true;
    const choice = holder instanceof N.ElseNode ? this.#parents.get(holder) : holder;
    if (choice instanceof N.IfNode) return choice.ifKeywordLoc === null;
    const isOnItsLine = list.location.startLine() === holder.location.startLine();
    return isBlock(holder) && list.body.length === 1 && isOnItsLine;
  }

  /** A statement as far as the first one inside it that has a line and a step of its own. */
  #startOf(node: N.Node): Span {
    const [from, to] = this.#span(node.location);
    if (isOwner(node) || node instanceof N.CaseNode || node instanceof N.CaseMatchNode)
      return this.#firstLine([from, to]);
    const inner = nodesIn(node)
      .filter((part) => part instanceof N.StatementsNode && !this.#isInline(part))
      .filter(({ location }) => location.startLine() > node.location.startLine());
    const end = Math.min(to, ...inner.map(({ location }) => this.#span(location)[0]));
    return [from, from + this.source.slice(from, end).trimEnd().length];
  }

  #nameIn(receiver: N.Node | null): number | undefined {
    if (receiver instanceof N.ParenthesesNode && receiver.body instanceof N.StatementsNode)
      return this.#nameIn(receiver.body.body.at(-1)!);
    if (!(receiver instanceof N.CallNode)) return undefined;
    return this.#span(receiver.messageLoc ?? receiver.callOperatorLoc ?? receiver.location)[0];
  }

  #firstLine([from, to]: Span): Span {
    return [from, from + this.source.slice(from, to).split(/\r?\n/, 1)[0].length];
  }

  #span(first: Located, last = first): Span {
    return [this.#offsets[first.startOffset], this.#offsets[last.startOffset + last.length]];
  }
}
