// Pieces of JavaScript that know nothing of Ruby.

export type Branch = [test: string, body: string];

/** `(a, b)`, without the steps that are empty. */
export function sequence(...steps: (string | undefined)[]): string {
  const given = steps.filter(Boolean);
  return given.length > 1 ? `(${given.join(", ")})` : String(given[0]);
}

/** `if … else if … else`. */
export function chain(branches: Branch[], otherwise = ""): string {
  const tested = branches.map(([test, body]) => `if (${test}) {\n${body}\n}`).join(" else ");
  return otherwise ? `${tested} else {\n${otherwise}\n}` : tested;
}

/** `(a) => x` where the body is nothing but `return x`. */
export function arrow(names: string[], body: string): string {
  const [, marks, value] = /^((?:\0\d+\0)*)return (.*);$/.exec(body) ?? [];
  return `(${names.join(", ")}) => ${value ? marks + value : `{\n${body}\n}`}`;
}
