import { UNOBSERVED, type Observer } from "../observer";
import { N } from "../tree";

/** Makes a translation report to a `Watcher`, which it knows as `$watch`. */
export const WATCHING: Observer = {
  ...UNOBSERVED,
  call(node, parts, write, cx) {
    const isWatched = node instanceof N.CallNode && cx.home instanceof N.ProgramNode;
    if (!isWatched || parts.receiver === "this") return write(parts);
    return write({ ...parts, receiver: `$watch.receiver(${parts.receiver})` });
  },
};
