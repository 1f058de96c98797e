import { expect, test } from "vitest";
import { tickLabel } from "./axes";

test("the ticks of a short run are not rounded out of step", () => {
  const labels = [0.00075, 0.00125, 0.00175, 0.3, 1.25].map((at) => tickLabel("seconds", at));
  expect(labels).toEqual(["0.75 ms", "1.25 ms", "1.75 ms", "300 ms", "1.25 s"]);
});
