// The thread that waits for Ruby, so that a spec need not.
import { runAsWorker } from "synckit";
import { RubyProcess } from "./ruby-process.mjs";

const ruby = new RubyProcess();

runAsWorker((/** @type {string} */ source) => ruby.evaluate(source));
