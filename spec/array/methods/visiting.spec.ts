import { describeBlockless, describeYielding } from "../behaviours";

describeYielding({
  "each(&b)": (a, b) => a.each(b),
  "each_index(&b)": (a, b) => a.eachIndex(b),
  "map!(&b)": (a, b) => a.mapBang(b),
  "collect!(&b)": (a, b) => a.collectBang(b),
});

describeBlockless({
  each: (a) => a.each(),
  each_index: (a) => a.eachIndex(),
  "map!": (a) => a.mapBang(),
  "collect!": (a) => a.collectBang(),
});
