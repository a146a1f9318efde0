import { breakable, rb } from "ruby-enumerable";
import { like } from "../fixtures";

describe("breakable", () => {
  it("answers the value given to stop, nil, or the body's result", () => {
    like("[[1].each { break 5 }, [1].each { break }, [1].each {}]", () => [
      breakable((stop) => rb([1]).each(() => stop(5))),
      breakable((stop) => rb([1]).each(() => stop())),
      breakable(() => rb([1]).each(() => {})),
    ]);
  });

  it("passes through an inner breakable, running finally", () => {
    like("catch { |t| catch { begin; throw t, 1; ensure; log(2); end }; log(3) }", (log) =>
      breakable((outer) => {
        breakable(() => {
          try {
            outer(1);
          } finally {
            log(2);
          }
        });
        return log(3);
      }),
    );
  });

  it("refuses a stop that outlived it", () => {
    like("def keep(&b) = b; keep { break 1 }.call", () => {
      const kept: (() => unknown)[] = [];
      breakable((stop) => kept.push(stop));
      return kept[0]();
    });
  });
});
