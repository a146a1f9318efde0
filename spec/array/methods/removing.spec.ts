import {
  describeBlockless,
  describeCounted,
  describePlain,
  describeRanged,
  describeSpanned,
  describeYielding,
} from "../behaviours";

describePlain({
  pop: (a) => a.pop(),
  shift: (a) => a.shift(),
  "pop(0)": (a) => a.pop(0),
  "shift(2)": (a) => a.shift(2),
  clear: (a) => a.clear(),
  "delete(2)": (a) => a.delete(2),
  "delete(nil)": (a) => a.delete(null),
  "delete([1, 2])": (a) => a.delete([1, 2]),
  "delete(9) { [it] }": (a) => a.delete(9, (v) => [v]),
  "delete_at(0)": (a) => a.deleteAt(0),
  "slice!(0)": (a) => a.sliceBang(0),
  "slice!(0, 0)": (a) => a.sliceBang(0, 0),
  "slice!(0, 1)": (a) => a.sliceBang(0, 1),
  "compact!": (a) => a.compactBang(),
  "uniq!": (a) => a.uniqBang(),
});

describeCounted({
  "pop(x)": (a, x) => a.pop(x),
  "shift(x)": (a, x) => a.shift(x),
  "delete_at(x)": (a, x) => a.deleteAt(x),
  "slice!(x)": (a, x) => a.sliceBang(x),
});

describeSpanned({
  "slice!(i, n)": (a, i, n) => a.sliceBang(i, n),
});

describeRanged({
  "slice!(x)": (a, x) => a.sliceBang(x),
});

describeYielding({
  "delete_if(&b)": (a, b) => a.deleteIf(b),
  "reject!(&b)": (a, b) => a.rejectBang(b),
  "keep_if(&b)": (a, b) => a.keepIf(b),
  "select!(&b)": (a, b) => a.selectBang(b),
  "filter!(&b)": (a, b) => a.filterBang(b),
  "uniq!(&b)": (a, b) => a.uniqBang(b),
});

describeBlockless({
  delete_if: (a) => a.deleteIf(),
  "reject!": (a) => a.rejectBang(),
  keep_if: (a) => a.keepIf(),
  "select!": (a) => a.selectBang(),
  "filter!": (a) => a.filterBang(),
});
