// The thread that waits for Ruby, so that a spec need not.
import { runAsWorker } from "synckit";
import { isCorrupt, RubyProcess } from "./ruby-process.mjs";

const ruby = new RubyProcess();

// Now and then a long-lived WebAssembly Ruby crashes or corrupts its memory. A fresh one is asked
// once more. An error that an example raises is part of its answer, and is no failure here.
runAsWorker(async (/** @type {string} */ source) => {
  const text = await ruby.evaluate(source).catch(() => undefined);
  if (text !== undefined && !isCorrupt(text)) return text;
  ruby.stop();
  return ruby.evaluate(source);
});
