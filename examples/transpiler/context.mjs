import { mark } from "./layout.mjs";
import { localName } from "./names.mjs";
import { Refusal } from "./refusal.mjs";
import { N, nodesIn, readsMatch, typeOf } from "./tree.mjs";

/**
 * In Ruby everything has a value. A node is translated either to an expression, or to statements
 * that hand their value to a sink. A family of syntax gives one form or both for each of its nodes.
 *
 * @typedef {(value: string) => string} Sink
 * @typedef {{ [K in keyof typeof N]?: (node: NodeOf<K>, cx: Context) => string }} Expressions
 * @typedef {{ [K in keyof typeof N]?: (node: NodeOf<K>, cx: Context, sink: Sink) => string }} Statements
 * @typedef {{ expressions?: Expressions, statements?: Statements }} Family
 *
 * @typedef {ReturnType<typeof import("./survey.mjs").survey> & {
 *   file: string,
 *   labels: number,
 *   strict: boolean,
 *   expressions: Record<string, ((node: N.Node, cx: Context) => string) | undefined>,
 *   statements: Record<string, ((node: N.Node, cx: Context, sink: Sink) => string) | undefined>,
 * }} Program
 *
 * @typedef {object} Exit Where a `return`, `break` or `next` goes.
 * @property {string} label
 * @property {object | null} frame the JavaScript function from which a plain jump gets there
 * @property {Sink} sink
 * @property {boolean} [jumped]
 * @property {boolean} [thrown] whether it is also taken from another function
 */

/**
 * @template {keyof typeof N} K
 * @typedef {(typeof N)[K] extends new (...args: never[]) => infer T ? T : never} NodeOf
 */

/** @type {Sink} */
export const DISCARD = (value) => (value === "null" ? "" : `${value};`);

/** @type {Sink} */
export const RETURN = (value) => `return ${value};`;

/** @type {Record<string, string | undefined>} */
const FEATURES = {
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
  frame = {};
  /** @type {string[]} */
  temporaries = [];
  /** @type {{ return?: Exit, break?: Exit, next?: Exit }} */
  exits = {};
  /** @type {{ label: string, frame: object } | undefined} */
  retry;
  /** @type {N.DefNode | undefined} */
  method;
  /** @type {{ yielder: string, frame: object, failed: boolean } | undefined} */
  generator;
  /** The class that a `def` adds to. */
  definee = "$scope.module";
  /** Whether this is the body of a class, as against a module or a singleton class. */
  inClass = false;
  /** Whether `self` is known to be an instance, which inherits no variables from its prototype. */
  inInstance = false;
  /** Whether `$~` is read in this method, so that matching has to set it. */
  keepsMatch = false;
  watch = false;

  /** @param {Program} program */
  constructor(program) {
    this.program = program;
  }

  /** @param {Partial<Context>} changes @returns {Context} */
  with(changes) {
    return Object.assign(new Context(this.program), this, changes);
  }

  /** Safe as an argument or an assigned value, but not as an operand. @param {N.Node | null} node @returns {string} */
  expression(node) {
    if (!node) return "null";
    const translate = this.program.expressions[typeOf(node)];
    return translate ? translate(node, this) : this.immediately(node);
  }

  /** @param {N.Node | null} node @param {Sink} sink @returns {string} */
  statement(node, sink) {
    if (!node) return sink("null");
    const translate = this.program.statements[typeOf(node)];
    return mark(node.location) + (translate?.(node, this, sink) ?? sink(this.expression(node)));
  }

  /** Statements where an expression is needed. @param {N.Node} node */
  immediately(node) {
    const type = typeOf(node);
    if (!this.program.statements[type]) {
      this.refuse(node, FEATURES[type] ?? `\`${node.location.slice().split("\n")[0]}\``);
    }
    return `(() => {\n${this.with({ frame: {} }).statement(node, RETURN)}\n})()`;
  }

  /** A JavaScript condition, safe as an operand. @param {N.Node} node @returns {string} */
  test(node) {
    if (node instanceof N.TrueNode) return "true";
    if (node instanceof N.AndNode) return `(${this.test(node.left)} && ${this.test(node.right)})`;
    if (node instanceof N.OrNode) return `(${this.test(node.left)} || ${this.test(node.right)})`;
    return `truthy(${this.expression(node)})`;
  }

  temporary() {
    const name = `$${this.temporaries.length + 1}`;
    this.temporaries.push(name);
    return name;
  }

  /** @param {string} kind */
  label(kind) {
    return `$${kind}${++this.program.labels}`;
  }

  /**
   * A body with variables of its own, which are nil until they are assigned.
   * @param {{ locals: string[] }} node
   * @param {string[]} parameters those that JavaScript has declared already
   * @param {(cx: Context) => string} write
   */
  scope(node, parameters, write) {
    const inner = this.with({ temporaries: [] });
    const body = write(inner);
    const locals = node.locals.map(localName).filter((name) => !parameters.includes(name));
    const names = [...locals.map((name) => `${name} = null`), ...inner.temporaries];
    return names.length > 0 ? `let ${names.join(", ")};\n${body}` : body;
  }

  /**
   * The same for a method, class or program, which has a `$~` of its own and cannot be jumped out of.
   * @param {N.Node & { locals: string[] }} node @param {string[]} parameters @param {(cx: Context) => string} write
   */
  methodScope(node, parameters, write) {
    const keepsMatch = nodesIn(node, (inner) => inner instanceof N.DefNode).some(readsMatch);
    const inner = this.with({ frame: {}, exits: {}, generator: undefined, keepsMatch });
    return (keepsMatch ? "let $match = null;\n" : "") + inner.scope(node, parameters, write);
  }

  /**
   * Statements that `return`, `break` or `next` can leave. A jump is the cheap way out, but it cannot
   * cross a function. Where one would have to, they are written again inside `breakable`.
   * @param {keyof Context["exits"] | (keyof Context["exits"])[]} keywords
   * @param {Sink} sink @param {(cx: Context, sink: Sink) => string} write
   */
  exitable(keywords, sink, write) {
    const label = this.label([keywords].flat()[0]);
    /** @param {Exit & { frame: object }} exit */
    const attempt = (exit) => {
      const added = Object.fromEntries([keywords].flat().map((keyword) => [keyword, exit]));
      return write(this.with({ frame: exit.frame, exits: { ...this.exits, ...added } }), exit.sink);
    };
    const exit = { label, frame: this.frame, sink, jumped: false, thrown: false };
    const body = attempt(exit);
    if (!exit.thrown) return exit.jumped ? `${label}: {\n${body}\n}` : body;
    return sink(`breakable((${label}) => {\n${attempt({ label, frame: {}, sink: RETURN })}\n})`);
  }

  /** @param {N.Node} node @param {string} feature @returns {never} */
  refuse(node, feature) {
    throw new Refusal(feature, this.program.file, node.location.startLine());
  }
}
