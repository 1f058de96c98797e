import { readFileSync } from "node:fs";
import { type Answer, initSync, solve } from "#wasm";

initSync({ module: readFileSync("wasm/pkg/farkas_wasm_bg.wasm") });

export * from "#wasm";

export const examplePath = (file: string) => `static/examples/${file}`;
export const exampleText = (file: string) => readFileSync(examplePath(file), "utf8");

export function answersOf(text: string) {
  const answers: Answer[] = [];
  const { error } = solve(
    { text },
    ({ news }) => news.kind === "answer" && answers.push(news.answer),
  );
  if (error) throw new Error(error.message);
  return answers;
}
