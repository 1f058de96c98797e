// Exact numbers arrive as strings in lowest terms. Floating point is only ever used to draw them.

const SHORT_FRACTION = 5;
const SIGNIFICANT_DIGITS = 7;
/** More digits than a double can tell apart. */
const KEPT_DIGITS = 20;
const GROUPED = new Intl.NumberFormat("en");

/** The nearest double, also when numerator and denominator are each too long for one. */
export function approximate(exact: string): number {
  const [numerator = "", denominator = "1"] = exact.split("/");
  const [top, bottom] = [numerator.slice(0, KEPT_DIGITS), denominator.slice(0, KEPT_DIGITS)];
  const exponent = numerator.length - top.length - (denominator.length - bottom.length);
  return (Number(top) / Number(bottom)) * 10 ** exponent;
}

/** How far apart two exact numbers are, exactly: doubles would show a small gap as none. */
export function distance(first: string, second: string): string {
  const [[a = 0n, b = 1n], [c = 0n, d = 1n]] = [
    first.split("/").map(BigInt),
    second.split("/").map(BigInt),
  ];
  const [top, bottom] = [a * d > c * b ? a * d - c * b : c * b - a * d, b * d];
  let [divisor, rest] = [bottom, top];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return divisor === bottom ? String(top / divisor) : `${top / divisor}/${bottom / divisor}`;
}

export function withMinusSign(number: string): string {
  return number.replace(/^-/, "−");
}

export function decimal(value: number, digits = SIGNIFICANT_DIGITS): string {
  return withMinusSign(String(Number(value.toPrecision(digits))));
}

/** A decimal to show beside a fraction that is too long to size up at a glance. */
export function decimalBeside(exact: string): string | null {
  if (!/^-?\d+\/\d+$/.test(exact) || exact.length <= SHORT_FRACTION) return null;
  const value = approximate(exact);
  return Number.isFinite(value) && value !== 0 ? `≈ ${decimal(value)}` : null;
}

export function count(value: number): string {
  return GROUPED.format(value);
}

export function duration(seconds: number): string {
  if (seconds >= 1) return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  return `${Number((seconds * 1000).toPrecision(seconds < 0.1 ? 2 : 3))} ms`;
}

/** One short form, for places with no room for two. */
export function brief(exact: string): string {
  return decimalBeside(exact) ?? withMinusSign(exact);
}
