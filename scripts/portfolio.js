// Writes portfolio.fk and its two tables into a folder: node scripts/portfolio.js FOLDER rows=60000 picks=5 seed=1
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const source = fileURLToPath(new URL("../web/src/generators/dice.ts", import.meta.url));
const { dice } = (await runnerImport(source)).module;

const CAPS = ["small", "medium", "large"];
const SECTORS = "tech finance retail energy health media transport food mining property".split(" ");
const USUAL = { rows: 1000, picks: 3, seed: 1 };

/** The text of each file, by name. The same settings give the same files. */
export function portfolio(settings) {
  const { rows, picks, seed } = { ...USUAL, ...settings };
  const roll = dice(seed);
  const [stocks, quotes] = [["id,cap,sector"], ["id,gain"]];
  for (let id = 1; id <= rows; id++) {
    const [cap, sector] = [roll(CAPS.length) - 1, roll(SECTORS.length) - 1];
    // Small companies and the first sectors swing most, so the best stocks break the rules.
    const swing = (4 - cap) * (20 - sector) * 25;
    stocks.push(`${id},${CAPS[cap]},${SECTORS[sector]}`);
    quotes.push(`${id},${10_000 + roll(swing) + roll(swing) - swing}`);
  }
  const amounts = Array.from({ length: picks }, (_, pick) => 5 * (picks + 4 - pick));
  const quarter = amounts.reduce((total, amount) => total + amount) / 4;
  const model = `# portfolio rows=${rows} picks=${picks} seed=${seed}
table stocks from "stocks.csv"
table quotes from "quotes.csv"
param n = ${picks}
param amount = [${amounts.join(", ")}]
int id[1..n], cap[1..n], sector[1..n], gain[1..n]

for i in 1..n: (id[i], cap[i], sector[i]) in stocks and (id[i], gain[i]) in quotes
distinct(sector[i] for i in 1..n)
sum(if cap[i] = "small" then amount[i] else 0 for i in 1..n) <= ${Math.ceil(quarter)}
maximize sum(amount[i] * gain[i] for i in 1..n)
`;
  const lines = (all) => all.join("\n") + "\n";
  return { "portfolio.fk": model, "stocks.csv": lines(stocks), "quotes.csv": lines(quotes) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, ...settings] = process.argv.slice(2);
  const pairs = settings.map((setting) => setting.split("="));
  const fits = ([name, value]) => Object.hasOwn(USUAL, name) && /^[1-9]\d*$/.test(value ?? "");
  if (!folder || folder.includes("=") || !pairs.every(fits)) {
    console.error("Usage: node scripts/portfolio.js FOLDER [rows=N] [picks=N] [seed=N]");
    process.exit(2);
  }
  mkdirSync(folder, { recursive: true });
  const files = portfolio(Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)])));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
