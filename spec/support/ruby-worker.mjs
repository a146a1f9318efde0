// The thread that waits for Ruby, so that a spec need not.
import { runAsWorker } from "synckit";
import { RubyProcess } from "./ruby-process.mjs";

const ruby = new RubyProcess();

// Now and then a long-lived WebAssembly Ruby crashes. A fresh one is asked once more. An error that
// an example raises is part of its answer, and never gets here.
runAsWorker((/** @type {string} */ source) =>
  ruby.evaluate(source).catch(() => ruby.evaluate(source)),
);
