import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Reply, Request } from "./workload.js";

/** A process that runs workloads. */
export interface Side {
  /** Its engine and version. */
  name: string;
  ask<T>(request: Request): Promise<T>;
  stop(): void;
}

export async function startSide(command: string, args: string[]): Promise<Side> {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  await new Promise((resolve, reject) => child.on("spawn", resolve).on("error", reject));

  async function read<T>(): Promise<T> {
    const { value: line, done } = await lines.next();
    if (done) throw new Error(`${command} ${args.join(" ")} has ended`);
    const reply: Reply = JSON.parse(line);
    if (reply.error !== undefined) throw new Error(`${command}: ${reply.error}`);
    return reply.value as T;
  }

  return {
    name: await read(),
    ask: (request) => (child.stdin.write(`${JSON.stringify(request)}\n`), read()),
    stop: () => child.stdin.end(),
  };
}
