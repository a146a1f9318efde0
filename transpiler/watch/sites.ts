// What a watched program tells of its own text. The translation has these as JSON.

/** A stretch of the source, in JavaScript's offsets. */
export type Span = readonly [from: number, to: number];

export interface LineSite {
  /** A statement, the test of an `if` or a `when`, or a `def`, which runs nothing. */
  readonly kind: "line" | "test" | "define";
  readonly span: Span;
}

/** The program, a class, a method or a block: what has variables of its own. */
export interface BodySite {
  readonly kind: "program" | "class" | "method" | "block";
  /** Of a class or a method. */
  readonly name: string;
  readonly span: Span;
  /** What stands for it: the first line of a `def`, but all of a block. */
  readonly head: Span;
  /** Each with its first assignment. A parameter's is empty, and at the program's start. */
  readonly variables: readonly { name: string; first: Span }[];
  /** The global variables, class variables and constants that the program assigns. */
  readonly shared?: readonly string[];
}

export interface CallSite {
  /** As it was typed. `for` calls `each`. */
  readonly name: string;
  /** How it was typed: `a.name(b)`, `a + b`, `a[b]` or `for name in a`. */
  readonly form: "method" | "operator" | "index" | "for";
  /** From its name to its last argument. */
  readonly span: Span;
  readonly hasReceiver: boolean;
  /** Where the name of its receiver is, if that is a call too. */
  readonly after?: number;
  /** Its block or `&` argument. A `for` has its head. */
  readonly block?: Span;
  /** Whether its block is written out here. */
  readonly isLiteral: boolean;
  /** Whether its last argument is keywords. */
  readonly hasKeywords?: boolean;
  /** Text that belongs with the name: `&:even?`, the variables of a `for`, or that before `[`. */
  readonly extra?: string;
}

export interface LoopSite {
  /** Such as `while n < 3`. */
  readonly label: string;
  readonly head: Span;
  readonly condition: Span;
  readonly isUntil: boolean;
  /** Whether it is in a generator, which may pause in it for good. */
  readonly canPause: boolean;
}
