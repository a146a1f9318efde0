// A link to a program is `#lesson/language/step/checksum/code`, with the code in base64url.

export const LANGUAGES = ["ruby", "typescript"] as const;

export type LanguageName = (typeof LANGUAGES)[number];

export interface Link {
  lesson: string;
  language: LanguageName;
  /** The first is 1. */
  step: number;
  code: string;
}

/** About 24,000 characters of code. Browsers take more, but few messengers do. */
const LENGTH_LIMIT = 32_000;

const SHAPE = /^#([\w-]+)\/(ruby|typescript)\/([1-9]\d{0,5})\/(\w+)\/([\w-]*)$/;

/** Its message is for the reader. */
export class LinkError extends Error {}

/** FNV-1a. It tells a link that was cut short or mistyped from another program. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function toFragment({ lesson, language, step, code }: Link): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  const packed = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fragment = `#${lesson}/${language}/${step}/${checksum(language + packed)}/${packed}`;
  if (fragment.length > LENGTH_LIMIT) throw new LinkError("This program is too long for a link.");
  return fragment;
}

/** A lesson's own address, such as `#lazy`, is none. */
export const isLink = (fragment: string): boolean => !/^(?:#[\w-]{0,40})?$/.test(fragment);

export function fromFragment(fragment: string): Link {
  if (fragment.length > LENGTH_LIMIT)
    throw new LinkError(
      "This link is too long to be one of the playground's, so it was not opened.",
    );
  const [, lesson, language, step, sum, packed] = SHAPE.exec(fragment) ?? [];
  try {
    if (sum !== checksum(language + packed)) throw new LinkError();
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const code = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return { lesson, language: language as LanguageName, step: Number(step), code };
  } catch {
    throw new LinkError(
      "This link is damaged, so its program could not be opened. Perhaps only a part of it was copied.",
    );
  }
}
