// Everything reaches the page through here, as text: no string is ever read as HTML.

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Prose and code by turns. */
export function prose(parts: string[]): (Node | string)[] {
  return parts.map((part, i) => (i % 2 === 0 ? part : element("code", "", part)));
}

const TOKEN =
  /(\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\b\d[\d_]*\b|\b(?:break|const|do|else|end|false|for|function|if|let|new|nil|null|of|return|throw|true|while|yield)\b)/;

/** Colours the few things that Ruby and TypeScript write alike. */
export function highlight(code: string): (Node | string)[] {
  return code.split(TOKEN).map((part, i) => {
    if (i % 2 === 0) return part;
    const kind = part.startsWith("//") ? "comment" : /^[a-z]/.test(part) ? "keyword" : "literal";
    return element("span", kind, part);
  });
}
