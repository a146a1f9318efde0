import { findInstalled } from "../packages";

// The two programs that a RubyProcess talks to. Each reads lines of Ruby source from standard input,
// and answers each with a line of the mark, "text" or "failure", and that text. Texts are in Base64.
// What the Ruby code prints goes to standard error. The end of the input ends the program at once,
// even in an endless loop, so it cannot outlive Node.

/** Tells an answer from whatever a command prints while it starts. */
export const MARK = "ruby-enumerable:";

/** A Ruby too old for the rest can still read this, and say so. */
const NATIVE = String.raw`
abort "Ruby 3.1 or later is needed, and this is #{RUBY_VERSION}" if (RUBY_VERSION.split(".").map(&:to_i) <=> [3, 1]) < 0
lambda do
  verbose, $VERBOSE = $VERBOSE, nil
  Encoding.default_external = Encoding::UTF_8
  $VERBOSE = verbose
  input, output, pid, requests = STDIN.dup.binmode, STDOUT.dup.binmode, Process.pid, Thread::Queue.new
  STDIN.reopen(File::NULL)
  STDOUT.reopen(STDERR)
  STDOUT.sync = output.sync = true
  Thread.new do
    input.each_line("\n") { |line| requests << line }
    Process.kill(:KILL, 0) rescue nil
    exit!
  end
  answer = ["text", "ready"]
  while Process.pid == pid
    output.write("\n${MARK}#{answer[0]}:#{[answer[1]].pack("m0")}\n")
    source = requests.pop.unpack1("m").force_encoding("UTF-8")
    answer = begin
      ["text", TOPLEVEL_BINDING.dup.eval(source).to_s]
    rescue Exception => error
      ["failure", "#{error.message} (#{error.class})"]
    end
  end
  exit!
end.call`;

/** Ruby runs in a thread, so that the main one is free to see the input end. */
const WASM = String.raw`
const { Worker } = require("node:worker_threads");
async function serve() {
  const { parentPort, workerData: [runtime, binary] } = require("node:worker_threads");
  const fs = require("node:fs");
  const wasip1 = new (require("node:wasi").WASI)({
    version: "preview1",
    returnOnExit: true,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(RUBY|GEM_|BUNDLE)/.test(name))),
    preopens: { "/": "/" },
    stdin: fs.openSync(require("node:os").devNull),
    stdout: 2,
  });
  const module = await WebAssembly.compile(fs.readFileSync(binary));
  const { vm } = await require(runtime).RubyVM.instantiateModule({ module, wasip1 });
  vm.eval("STDOUT.sync = true; Dir.chdir('" + Buffer.from(process.cwd()).toString("base64") + "'.unpack1('m')) rescue nil");
  const answer = (kind, text) => parentPort.postMessage(kind + ":" + Buffer.from(text).toString("base64"));
  parentPort.on("message", (line) => {
    try {
      answer("text", vm.eval(Buffer.from(line, "base64").toString()).toString());
    } catch (error) {
      answer("failure", typeof error === "symbol" ? "Ruby exited" : String(error));
    }
  });
  answer("text", "ready");
}
const ruby = new Worker("(" + serve + ")()", { eval: true, workerData: process.argv.slice(1) });
ruby.on("message", (line) => process.stdout.write("${MARK}" + line + "\n"));
ruby.on("exit", (status) => process.exit(status));
require("node:readline").createInterface(process.stdin)
  .on("line", (line) => ruby.postMessage(line))
  .on("close", () => process.kill(process.pid, "SIGKILL"));`;

/** How to start a Ruby, and what to call it in an error. */
export interface Command {
  name: string;
  words: readonly string[];
}

/** @param words a command that takes the arguments of `ruby` */
export function nativeCommand(words: readonly string[]): Command {
  return { name: words.join(" "), words: [...words, "-e", NATIVE] };
}

/** ruby.wasm in a Node of its own, if its packages are installed. */
export function wasmCommand(binary = "ruby+stdlib.wasm"): Command | undefined {
  const paths = ["@ruby/wasm-wasi", `@ruby/4.0-wasm-wasi/dist/${binary}`].map(findInstalled);
  if (!paths.every((path) => path !== undefined)) return undefined;
  // Without the first flag, Node 20 crashes in its garbage collector when Ruby's memory grows.
  const flags = ["--no-turbo-fast-api-calls", "--no-warnings", "--input-type=commonjs"];
  return { name: "ruby.wasm", words: [process.execPath, ...flags, "-e", WASM, ...paths] };
}
