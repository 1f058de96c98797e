import { type Generator, list } from "./generator";

function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let next = 2; primes.length < count; next++)
    if (primes.every((prime) => next % prime !== 0)) primes.push(next);
  return primes;
}

/** Jovanović and de Moura's family. */
export const primeCone: Generator<"primes" | "short"> = {
  id: "prime-cone",
  title: "Prime cone",
  engine: "intsat",
  sizes: {
    primes: { label: "Primes", least: 2, most: 60, usual: 8 },
    short: { label: "Short by", least: 0, most: 1, usual: 1 },
  },
  isFixed: true,
  write: ({ primes, short }) => `# A thin cone from the origin. Its first whole
# point after that is the list of primes, so there
# is none if the total falls short of theirs.
param n = ${primes}
param short = ${short}
param prime =
  ${list(firstPrimes(primes), 2)}
int x[1..n] >= 0

for i in 1..n:
  prime[i] * sum(x) <= (sum(prime) + 1) * x[i]
1 <= sum(x) <= sum(prime) - short
`,
};
