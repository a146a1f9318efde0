import {
  describeCounted,
  describePaired,
  describePlain,
  describeRanged,
  describeSpanned,
  describeYielding,
} from "../behaviours";

describePlain({
  push: (a) => a.push(),
  "push(1, nil)": (a) => a.push(1, null),
  "append([1])": (a) => a.append([1]),
  unshift: (a) => a.unshift(),
  "unshift(1, 2)": (a) => a.unshift(1, 2),
  "prepend(nil)": (a) => a.prepend(null),
  "insert(9)": (a) => a.insert(9),
  "insert(-2, 7, 8)": (a) => a.insert(-2, 7, 8),
  concat: (a) => a.concat(),
  "concat([1], [2])": (a) => a.concat([1], [2]),
  "replace([])": (a) => a.replace([]),
  "fill(0)": (a) => a.fill(0),
  "fill(0, nil, nil)": (a) => a.fill(0, null, null),
  "send(:[]=, 1, 9)": (a) => a.set(1, 9),
  fill: (a) => Reflect.apply(a.fill, a, []),
});

describeCounted({
  "send(:[]=, x, 9)": (a, x) => a.set(x, 9),
  "insert(x)": (a, x) => a.insert(x),
  "insert(x, 8, 9)": (a, x) => a.insert(x, 8, 9),
  "fill(9, x)": (a, x) => a.fill(9, x),
  "fill(x) { it * 2 }": (a, x) => a.fill(x, (i) => i * 2),
});

describeSpanned({
  "send(:[]=, i, n, 9)": (a, i, n) => a.set(i, n, 9),
  "send(:[]=, i, n, [])": (a, i, n) => a.set(i, n, []),
  "send(:[]=, i, n, [7, 8])": (a, i, n) => a.set(i, n, [7, 8]),
  "fill(9, i, n)": (a, i, n) => a.fill(9, i, n),
  "fill(i, n) { it * 2 }": (a, i, n) => a.fill(i, n, (k) => k * 2),
});

describeRanged({
  "send(:[]=, x, nil)": (a, x) => a.set(x, null),
  "send(:[]=, x, [7, 8])": (a, x) => a.set(x, [7, 8]),
  "fill(9, x)": (a, x) => a.fill(9, x),
  "fill(x) { it * 2 }": (a, x) => a.fill(x, (i) => i * 2),
});

describePaired({
  "concat(x)": (a, x) => a.concat(x),
  "concat(x, x)": (a, x) => a.concat(x, x),
  "replace(x)": (a, x) => a.replace(x),
  "send(:[]=, 1, 1, x)": (a, x) => a.set(1, 1, x),
});

describeYielding({
  "fill(&b)": (a, b) => a.fill(b),
  "fill(2, 4, &b)": (a, b) => a.fill(2, 4, b),
});
