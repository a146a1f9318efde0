import { openRuby, PortMismatch, type Ruby, type RubyOptions } from "ruby-enumerable/verify";

/** A Ruby that is open for the specs of the enclosing block. */
export function useRuby(options: RubyOptions): Pick<Ruby, "call" | "verify"> {
  const ruby = {} as Ruby;
  beforeAll(async () => void Object.assign(ruby, await openRuby(options)));
  afterAll(() => ruby.close());
  return ruby;
}

export async function rejectionOf<E = Error>(work: Promise<unknown>): Promise<E> {
  const outcome = await work.then(
    () => undefined,
    (error: E) => error,
  );
  if (outcome === undefined) throw new Error("it did not reject");
  return outcome;
}

export async function mismatchOf(work: Promise<unknown>): Promise<PortMismatch> {
  const error = await rejectionOf(work);
  if (!(error instanceof PortMismatch)) throw error;
  return error;
}

export type Asked = ReturnType<typeof useRuby>;
