export const THIRDS = "(declare-const x Real)\n(assert (>= (* 3 x) 7))\n(minimize x)\n(check-sat)";

/** Points a unit apart within the shortest span. A model comes at once; the proof tries every order. */
export function spacedPoints(size: number) {
  const points = Array.from({ length: size }, (_, index) => `p${index}`);
  const apart = (a: string, b: string) => `(assert (or (<= (+ ${a} 1) ${b}) (<= (+ ${b} 1) ${a})))`;
  return [
    "(declare-const span Real)",
    ...points.map((point) => `(declare-const ${point} Real) (assert (<= 0 ${point} span))`),
    ...points.flatMap((a, index) => points.slice(0, index).map((b) => apart(a, b))),
    "(minimize span) (check-sat)",
  ].join("\n");
}
