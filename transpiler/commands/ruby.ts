// npm run ruby -- FILE.rb
import { evaluate } from "../evaluate";
import { report, translateFile } from "./files";
import { exitStatus } from "../prelude/exceptions";

const [file, ...others] = process.argv.slice(2);
if (!file || file.startsWith("-") || others.length > 0) {
  console.error("usage: npm run ruby -- FILE.rb");
  process.exit(2);
}

// As in `npm run ruby -- FILE.rb | head`.
process.stdout.on("error", () => process.exit(1));

try {
  evaluate(translateFile(file));
} catch (error) {
  const status = error instanceof Error ? exitStatus(error) : undefined;
  if (status === undefined) report(error, file);
  else process.exitCode = Number(status);
}
