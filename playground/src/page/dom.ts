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
