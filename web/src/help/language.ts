/** The modelling language in brief. Read from top to bottom, the lines are one model. */
export const PHRASES: readonly (readonly [code: string, meaning: string])[] = [
  ["real x, y >= 0", "Variables; without a bound they may be negative"],
  ["int n in 1..5\nbool p, take[1..3]", "Whole numbers, truth values, and lists"],
  ["param weight = [3, 4, 5]", "Constants; lists count from 1"],
  ["wood: 2x + 3y <= 12  # metres", "A constraint, with a label and a comment"],
  ["p => x >= 4 or not y = n", "Logic; also and, xor, <=> and !="],
  ["for i in 1..2: take[i] or take[i+1]", "One constraint for each i"],
  [
    "sum(weight[i] * take[i]\n    for i in 1..3) <= 8",
    "Also count, all, any, min, max and distinct",
  ],
  ["maximize x + 2y", "Or minimize; earlier objectives come first"],
  ["soft 3: p", "A wish, given up at a price of 3"],
];
