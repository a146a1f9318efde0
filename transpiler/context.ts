import { mark } from "./layout";
import { localName } from "./names";
import type { Body, Observer } from "./observer";
import { Refusal } from "./refusal";
import type { Survey } from "./survey";
import { N, nodesIn, readsMatch, typeOf, type NodeOf, type NodeType } from "./tree";

// In Ruby everything has a value. A node is translated either to an expression, or to statements
// that hand their value to a sink. A family of syntax gives one form or both for each of its nodes.

export type Sink = (value: string) => string;

export const DISCARD: Sink = (value) => (value === "null" ? "" : `${value};`);
export const RETURN: Sink = (value) => `return ${value};`;

type ToExpression<T> = (node: T, cx: Context) => string;
type ToStatements<T> = (node: T, cx: Context, sink: Sink) => string;

export type Expressions = { [Type in NodeType]?: ToExpression<NodeOf<Type>> };
export type Statements = { [Type in NodeType]?: ToStatements<NodeOf<Type>> };

/** What all contexts of one translation share. */
export interface Program extends Survey {
  readonly file: string;
  readonly expressions: Expressions;
  readonly statements: Statements;
  readonly observer: Observer;
  /** How many labels have been given out. */
  labels: number;
  /** The attempts that have failed. */
  readonly failures: Set<string>;
  /** Whether it has to run with `Enumerator.strict`. */
  strict: boolean;
}

export type Jump = "return" | "break" | "next";

/** Where a jump goes. */
export interface Exit {
  label: string;
  /** The JavaScript function from which a plain jump gets there. */
  frame: object | null;
  sink: Sink;
  jumped?: boolean;
  /** Whether it is also taken from another function. */
  thrown?: boolean;
}

/** What sees no variables from outside. */
type Home = N.ProgramNode | N.ClassNode | N.ModuleNode | N.SingletonClassNode | N.DefNode;

const FEATURES: Partial<Record<NodeType, string>> = {
  FlipFlopNode: "a flip-flop",
  ImaginaryNode: "Complex",
  InterpolatedXStringNode: "running a command in backticks",
  PostExecutionNode: "END",
  PreExecutionNode: "BEGIN",
  RationalNode: "Rational",
  SourceEncodingNode: "__ENCODING__",
  XStringNode: "running a command in backticks",
};

/** Where in the program a node is. */
export class Context {
  /** Stands for the JavaScript function that is being written. */
  frame: object = {};
  /** The program, class or method that the node is written in. */
  home?: Home;
  /** The JavaScript variable for each of Ruby's that is in scope, outermost first. */
  variables: ReadonlyMap<string, string> = new Map();
  temporaries: string[] = [];
  exits: Partial<Record<Jump, Exit>> = {};
  retry?: { label: string; frame: object };
  generator?: { yielder: string; frame: object; failed: boolean };
  /** The class that a `def` adds to. */
  definee = "$scope.module";
  /** Whether this is the body of a class, as against a module or a singleton class. */
  inClass = false;
  /** Whether `self` is known to be an instance, which inherits no variables from its prototype. */
  inInstance = false;
  /** Whether `$~` is read in this method, which then keeps its own in `$match`. */
  keepsMatch = false;

  constructor(readonly program: Program) {}

  get method(): N.DefNode | undefined {
    return this.home instanceof N.DefNode ? this.home : undefined;
  }

  get observer(): Observer {
    return this.program.observer;
  }

  with(changes: Partial<Context>): Context {
    return Object.assign(new Context(this.program), this, changes);
  }

  /** Safe as an argument or an assigned value, but not as an operand. */
  expression(node: N.Node | null): string {
    if (!node) return "null";
    const translate = this.program.expressions[typeOf(node)] as ToExpression<N.Node> | undefined;
    return translate ? translate(node, this) : this.immediately(node);
  }

  /** The elements of an Array, or the arguments of a call. */
  list(nodes: N.Node[]): string {
    return nodes.map((node) => this.expression(node)).join(", ");
  }

  statement(node: N.Node | null, sink: Sink): string {
    if (!node) return sink("null");
    const translate = this.program.statements[typeOf(node)] as ToStatements<N.Node> | undefined;
    return mark(node.location) + (translate?.(node, this, sink) ?? sink(this.expression(node)));
  }

  /** The statements of a block, a method or the like. */
  body(node: Body, sink: Sink): string {
    const code = this.statement("statements" in node ? node.statements : node.body, sink);
    return this.observer.body(node, code, this);
  }

  /** Statements where an expression is needed. */
  private immediately(node: N.Node): string {
    const type = typeOf(node);
    if (!this.program.statements[type]) {
      this.refuse(node, FEATURES[type] ?? `\`${node.location.slice().split("\n")[0]}\``);
    }
    return `(() => {\n${this.with({ frame: {} }).statement(node, RETURN)}\n})()`;
  }

  /** A JavaScript condition, safe as an operand. */
  test(node: N.Node): string {
    if (node instanceof N.TrueNode) return "true";
    if (node instanceof N.AndNode) return `(${this.test(node.left)} && ${this.test(node.right)})`;
    if (node instanceof N.OrNode) return `(${this.test(node.left)} || ${this.test(node.right)})`;
    return `truthy(${this.expression(node)})`;
  }

  temporary(): string {
    const name = `$${this.temporaries.length + 1}`;
    this.temporaries.push(name);
    return name;
  }

  label(kind: string): string {
    return `$${kind}${++this.program.labels}`;
  }

  /**
   * A body with variables of its own, which are nil until they are assigned.
   * @param parameters those that JavaScript has declared already
   */
  scope(node: { locals: string[] }, parameters: string[], write: (cx: Context) => string): string {
    const own = new Map(node.locals.map((name) => [name, localName(name)]));
    if (parameters.includes("$it")) own.set("it", "$it");
    const inner = this.with({ temporaries: [], variables: new Map([...this.variables, ...own]) });
    const body = write(inner);
    const locals = [...own.values()].filter((name) => !parameters.includes(name));
    const names = [...locals.map((name) => `${name} = null`), ...inner.temporaries];
    return names.length > 0 ? `let ${names.join(", ")};\n${body}` : body;
  }

  /** The same for a method, class or program, which has a `$~` of its own and cannot be jumped out of. */
  homeScope(home: Home, parameters: string[], write: (cx: Context) => string): string {
    const keepsMatch = nodesIn(home, (inner) => inner instanceof N.DefNode).some(readsMatch);
    const fresh = { frame: {}, variables: new Map(), exits: {}, generator: undefined };
    const cx = this.with({ ...fresh, home, keepsMatch });
    const body = cx.matching(cx.scope(home, parameters, write));
    return keepsMatch ? `const $match = {};\n${body}` : body;
  }

  /** The statements of a function, with the `$~` of its method in place. */
  matching(body: string): string {
    if (!this.program.readsMatch) return body;
    return `enterMatch(${this.keepsMatch ? "$match" : ""});\ntry {\n${body}\n} finally {\nleaveMatch();\n}`;
  }

  /**
   * Tries a form that may turn out not to do. A failure is remembered, or else each level of
   * nesting would double the work.
   */
  attempt(node: N.Node, form: string, write: () => string | undefined): string | undefined {
    const key = `${form} ${node.location.startOffset} ${node.location.length}`;
    const code = this.program.failures.has(key) ? undefined : write();
    if (code === undefined) this.program.failures.add(key);
    return code;
  }

  /**
   * Statements that `return`, `break` or `next` can leave. A jump is the cheap way out, but it cannot
   * cross a function. Where one would have to, they are written again inside `breakable`.
   */
  exitable(
    node: N.Node,
    jumps: Jump[],
    sink: Sink,
    write: (cx: Context, sink: Sink) => string,
  ): string {
    const label = this.label(jumps[0]);
    const leaving = (exit: Exit & { frame: object }) => {
      const added = Object.fromEntries(jumps.map((jump) => [jump, exit]));
      return write(this.with({ frame: exit.frame, exits: { ...this.exits, ...added } }), exit.sink);
    };
    const exit = { label, frame: this.frame, sink, jumped: false, thrown: false };
    const plain = this.attempt(node, `jump to ${jumps[0]}`, () => {
      const body = leaving(exit);
      return exit.thrown ? undefined : exit.jumped ? `${label}: {\n${body}\n}` : body;
    });
    return (
      plain ?? sink(`breakable((${label}) => {\n${leaving({ label, frame: {}, sink: RETURN })}\n})`)
    );
  }

  refuse(node: N.Node, feature: string): never {
    throw new Refusal(feature, this.program.file, node.location.startLine());
  }
}
