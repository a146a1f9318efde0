import { isRubyFloat } from "../../core/numbers/float";
import { MethodTable, type Signature } from "../../dispatch/method-table";
import { COMPARABLE } from "../../dispatch/tables/collections";
import { definitionAt, knownKey, type Definition } from "./definition";
import { chainOf } from "./holders";
import { ancestorsOf, layerOf } from "./layers";

/** What a name means for the receivers that share a table. */
export interface Route {
  /** The key to try on the receiver first, if it can have a definition of its own. */
  key: symbol | undefined;
  /** A method that was defined for a built-in class. */
  definition?: Definition;
  signature?: Signature;
}

/** Names may be made at run time, so each table remembers only this many. */
const REMEMBERED = 10_000;

/** Whether a table has a method that it has not inherited. */
function ownSignature(table: MethodTable, name: string, receiversTable: MethodTable) {
  // Numbers and strings are Comparable through functions, not through the mixin's methods.
  if (table === COMPARABLE && receiversTable.get(name) !== table.get(name)) return undefined;
  const signature = table.get(name);
  return table.parents.some((parent) => parent.get(name) === signature) ? undefined : signature;
}

/** Searches the built-in classes. For `super`, it starts behind the holder that `isOwner` accepts. */
export function findRoute(
  table: MethodTable,
  receiver: unknown,
  name: string,
  isOwner?: (holder: object) => boolean,
): Omit<Route, "key"> {
  const key = knownKey(name);
  for (const ancestor of ancestorsOf(table, receiver)) {
    const layer = layerOf(ancestor);
    for (const holder of chainOf(layer.holder)) {
      if (!isOwner && key && Object.hasOwn(holder, key))
        return { definition: definitionAt(holder, key) };
      if (isOwner?.(holder)) isOwner = undefined;
      if (isOwner || holder !== layer.holder) continue;
      const signature = layer.added.get(name) ?? ownSignature(ancestor, name, table);
      if (signature) return { signature };
    }
  }
  return {};
}

export function routeFor(table: MethodTable, receiver: unknown, name: string): Route {
  const layer = layerOf(table);
  if (layer.revision === MethodTable.revision) {
    const known = layer.routes.get(name);
    if (known !== undefined) return known;
  }
  if (layer.revision !== MethodTable.revision || layer.routes.size === REMEMBERED)
    layer.routes.clear();
  layer.revision = MethodTable.revision;
  const { definition, signature } = findRoute(table, receiver, name);
  const isImmediate = Object(receiver) !== receiver || isRubyFloat(receiver);
  const route = { key: isImmediate ? undefined : knownKey(name), definition, signature };
  layer.routes.set(name, route);
  return route;
}
