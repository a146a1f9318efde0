// Any number of text files as one Enumerator of lines. `log-stats.mjs` puts it to use.
import { closeSync, openSync, readSync } from "node:fs";
import { Enumerator } from "ruby-enumerable";

const CHUNK_BYTES = 65_536;

/** Byte-order marks in hexadecimal. UTF-32's comes first because it starts with UTF-16's. */
const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const ADVICE = "name its encoding, such as windows-1252 or utf-16le";

/**
 * The next chunk of a file, which is short only at its end. A pipe gives its bytes in any portions.
 * @param {number} file
 */
function readChunk(file) {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let length = 0;
  for (let count = -1; count !== 0 && length < CHUNK_BYTES; length += count) {
    count = readSync(file, chunk, length, CHUNK_BYTES - length, null);
  }
  return chunk.subarray(0, length);
}

/**
 * The text of a file, piece by piece. The decoder keeps a character that a chunk cuts in two.
 * @param {number} file
 * @param {string} fallback The encoding of a file without a byte-order mark.
 */
function* textOf(file, fallback) {
  let chunk = readChunk(file);
  const head = chunk.toString("hex", 0, 4);
  const encoding = MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? fallback;
  if (encoding.startsWith("utf-32")) throw new Error("UTF-32 is not supported: save it as UTF-8");
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (; ; chunk = readChunk(file)) {
    let text;
    try {
      text = decoder.decode(chunk, { stream: chunk.length > 0 });
    } catch (cause) {
      throw new Error(`not valid ${encoding}: ${ADVICE}`, { cause });
    }
    // UTF-16 without a mark can pass for UTF-8, with a NUL beside every ASCII letter.
    if (text.includes("\0")) throw new Error(`has NUL bytes: if it is text, ${ADVICE}`);
    yield text;
    if (chunk.length === 0) return;
  }
}

/**
 * Lines that end in LF, CRLF, CR or the end of the text, without those endings.
 * @param {Iterable<string>} pieces
 */
function* linesOf(pieces) {
  let unfinished = "";
  let afterReturn = false;
  for (const piece of pieces) {
    const lines = piece.slice(afterReturn && piece[0] === "\n" ? 1 : 0).split(/\r\n?|\n/);
    afterReturn = piece.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
  if (unfinished !== "") yield unfinished;
}

/**
 * Yields `{ path, number, text }` for each line of each file. A file is opened when its turn comes,
 * and closed at its end, on an error, or when the reader stops early.
 * @extends {Enumerator<{ path: string, number: number, text: string }>}
 */
export class LogFiles extends Enumerator {
  /**
   * @param {readonly string[]} paths
   * @param {string} [encoding] For files that have no byte-order mark.
   */
  constructor(paths, encoding = "utf-8") {
    super(function* () {
      for (const path of paths) {
        const file = openSync(path, "r");
        try {
          let number = 0;
          for (const text of naming(path, linesOf(textOf(file, encoding)))) {
            yield { path, number: ++number, text };
          }
        } finally {
          closeSync(file);
        }
      }
    });
  }
}

/**
 * Puts the path before the message of an error in reading. The reader's own errors do not get here.
 * @param {string} path
 * @param {Iterable<string>} lines
 */
function* naming(path, lines) {
  try {
    yield* lines;
  } catch (cause) {
    throw new Error(`${path}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}
