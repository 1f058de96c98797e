/**
 * Rolls numbers in 1..sides from a 64-bit linear congruential sequence. Its arithmetic is exact, so
 * every engine rolls alike. Changing it would change every generated problem.
 */
export function dice(seed: number): (sides: number) => number {
  let state = BigInt(seed);
  function next(): bigint {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return state >> 32n;
  }
  // Otherwise neighbouring seeds would roll related sequences.
  state ^= next() * 0x9e3779b1n;
  state = BigInt.asUintN(64, (state ^ (state >> 29n)) * 0x9e3779b97f4a7c15n);
  return (sides) => Number((next() * BigInt(sides)) >> 32n) + 1;
}
