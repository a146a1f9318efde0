import { cloneDeep as toolkitClone } from "es-toolkit";
import { cloneDeep } from "lodash";
import { equals, inspect, rb, RubyHash, RubySet, Struct } from "ruby-enumerable";
import { computed, reactive, ref, shallowRef } from "vue";
import { outcomeOf, SUBJECTS } from "./package";

const WRAPPERS: Record<string, (value: object) => unknown> = {
  "a Proxy": (value) => new Proxy(value, {}),
  "Vue's ref": (value) => ref(value).value,
  "Vue's reactive": (value) => reactive({ list: [value] }).list[0],
  "Vue's shallowRef": (value) => shallowRef(value).value,
};

describe.each(Object.entries(WRAPPERS))("behind %s", (_, wrap) => {
  it.each(SUBJECTS)("$name works as it does bare", async (subject) => {
    const [bare, wrapped] = [subject.make(1), wrap(subject.make(1))];
    if (subject.byValue)
      expect([equals(wrapped, bare), RubySet.of(bare).include(wrapped)]).toEqual([
        true,
        subject.name !== "Random",
      ]);
    expect(await outcomeOf(subject, wrapped)).toBe(await outcomeOf(subject, bare));
  });
});

describe.each([
  ["lodash", cloneDeep],
  ["es-toolkit", toolkitClone],
])("after the cloneDeep of %s", (_, clone) => {
  it.each(SUBJECTS)("$name works, and leaves the original alone", async (subject) => {
    const [original, expected] = [subject.make(1), await outcomeOf(subject, subject.make(1))];
    expect(await outcomeOf(subject, clone(original))).toBe(expected);
    expect(await outcomeOf(subject, original)).toBe(expected);
  });
});

describe("structuredClone", () => {
  it.each(SUBJECTS)("keeps the data of $name, or throws", ({ make }) => {
    let copies: unknown[];
    try {
      copies = [structuredClone(make(1)), structuredClone(make(2))];
    } catch (error) {
      return expect(error).toMatchObject({ name: "DataCloneError" });
    }
    expect(copies[0]).not.toEqual(copies[1]);
  });
});

describe("a computed value of Vue's", () => {
  /** What `read` answers at first, and after each change. */
  function history<T extends object>(
    value: T,
    read: (value: T) => unknown,
    ...changes: ((value: T) => unknown)[]
  ) {
    const state = reactive(value) as T;
    const derived = computed(() => inspect(read(state)));
    return [derived.value, ...changes.map((change) => (change(state), derived.value))].join(" ");
  }

  it("follows an Array", () => {
    const sums = history(
      rb([1, 2]).dup(),
      (list) => list.sum(),
      (list) => list.push(3),
      (list) => list.shift(),
      (list) => list.set(0, 9),
      (list) => list.mapBang((n) => -n),
      (list) => list.deleteIf((n) => n < -5),
      (list) => list.clear(),
    );
    expect(sums).toBe("3 6 5 12 -12 -3 0");
    expect(
      history(
        rb([2, 1]),
        (list) => list.first(),
        (list) => list.sortBang(),
        (list) => list.unshift(7),
      ),
    ).toBe("2 1 7");
  });

  it("follows a Hash, and a key that is not there yet", () => {
    const hash = () => RubyHash.of("a", 1);
    const changes: ((hash: RubyHash<string, number>) => unknown)[] = [
      (it) => it.set("b", 2),
      (it) => it.set("b", 3),
      (it) => it.delete("b"),
      (it) => it.mergeBang({ b: 4 }),
      (it) => it.clear(),
    ];
    expect(history(hash(), (it) => it.get("b"), ...changes)).toBe("nil 2 3 nil 4 nil");
    expect(history(hash(), (it) => it.sum((_, n) => n), ...changes)).toBe("1 3 4 1 5 0");
  });

  it("follows a Set, a Struct, and what is inside a collection", () => {
    class Point extends Struct.new("x")<[number]> {}
    expect(
      history(
        RubySet.of(1),
        (set) => set.include(2),
        (set) => set.add(2),
        (set) => set.delete(2),
      ),
    ).toBe("false true false");
    expect(
      history(
        new Point(1),
        (point) => point.sum(),
        (point) => point.x++,
      ),
    ).toBe("1 2");
    expect(
      history(
        rb([{ n: 1 }]),
        (rows) => rows.sum(({ n }) => n),
        (rows) => rows.fetch(0).n++,
      ),
    ).toBe("1 2");
  });

  it("finds an object that is a key, whether Vue has wrapped it or not", () => {
    class User {}
    const user = new User();
    const hash = reactive(RubyHash.of(user, 1)) as RubyHash<User, number>;
    expect([hash.get(user), hash.get(hash.keys().fetch(0))]).toEqual([1, 1]);
    hash.set(user, 2);
    expect([hash.size(), reactive(rb([user])).include(user)]).toEqual([1, true]);
  });
});
