import { RubyTypeError } from "../../core/errors/errors";
import { describe } from "../../core/objects/class-names";
import { elementsOf, isObject, methodOf } from "../../core/objects/kinds";
import { isEnumerable, sourceOf } from "../../enumerable/iteration/source-of";
import { closeAndRaise, ignore } from "./closing";
import type { AsyncWalk, Feed, Pass } from "./pass";
import { resourceOf } from "./resources";

/** The method by which an AsyncEnumerator gives its {@link Feed}. */
export const FEED: unique symbol = Symbol("feed");

export function isAsyncSource(value: unknown): value is object {
  return isObject(value) && (Symbol.asyncIterator in value || !!methodOf(value, "getReader"));
}

/** What `each` answers. A promise cannot answer a thenable, such as a query: it would run it. */
function asResult(ending: unknown): unknown {
  return methodOf(ending, "then") ? null : ending;
}

function asyncFeed(source: object): Feed {
  const resource = resourceOf(source);
  async function* open(pass: Pass): AsyncWalk {
    yield* resource?.read(pass) ?? (source as AsyncIterable<unknown>);
    return asResult(source);
  }
  return { open, resources: resource ? [resource] : [], depth: 1 };
}

function syncFeed(collection: unknown): Feed {
  // Like `Promise.all`, it listens to each promise at once, for one may fail before its turn.
  elementsOf(collection)?.forEach((element) => {
    if (element instanceof Promise) element.catch(ignore);
  });
  async function* open(): AsyncWalk {
    const walk = sourceOf(collection).walk();
    const close = async () => void walk.return(null);
    try {
      return asResult(yield* walk);
    } catch (error) {
      // `yield*` leaves the walk open when an element is a promise that fails.
      return closeAndRaise(error, close);
    }
  }
  return { open, resources: [], depth: 1 };
}

/** Takes over an AsyncEnumerator, an async iterable, a stream or a sync collection. */
export function feedOf(source: unknown): Feed {
  const own = methodOf(source, FEED);
  if (own) return own.call(source) as Feed;
  if (isAsyncSource(source)) return asyncFeed(source);
  if (isEnumerable(source)) return syncFeed(source);
  const hint = methodOf(source, "then") ? ": await it first" : "";
  throw new RubyTypeError(
    `expected a collection, an async iterable or a stream, not ${describe(source)}${hint}`,
  );
}
