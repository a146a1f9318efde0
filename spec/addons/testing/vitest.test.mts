import { equalityTester, serializer } from "ruby-enumerable/testing";
import { describe, expect, it } from "vitest";
import { examples } from "./examples.js";

expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(serializer);

examples({ describe, it, expect });
