import { readFileSync } from "node:fs";
import { type Answer, initSync, solve } from "#wasm";

initSync({ module: readFileSync("wasm/pkg/farkas_wasm_bg.wasm") });

export * from "#wasm";

export const examplePath = (file: string) => `static/examples/${file}`;
export const exampleText = (file: string) => readFileSync(examplePath(file), "utf8");

export const exampleFiles = (names: readonly string[] = []) =>
  Object.fromEntries(names.map((name) => [name, exampleText(name)]));

export function answersOf(
  text: string,
  attachments: Record<string, string> = {},
  options: Record<string, string> = {},
) {
  const answers: Answer[] = [];
  const { error } = solve(
    { text, attachments, options },
    ({ news }) => news.kind === "answer" && answers.push(news.answer),
  );
  if (error) throw new Error(error.message);
  return answers;
}
