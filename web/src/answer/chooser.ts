import type { Problem } from "../work/problem";

/** Comments, strings and quoted names are matched only to be passed over. */
const COMMANDS =
  /;.*|"[^"]*"|\|[^|]*\||\(\s*(?:set-option\s+:engine\s+["|]?([\w-]+)["|]?|(check-sat|reset\s*\)))/g;

/** The engine that a script has asked for by the check of this index, if any. */
export function engineOfScript(text: string, index: number): string | undefined {
  if (!text.includes(":engine")) return undefined;
  let engine: string | undefined;
  let checks = 0;
  for (const [, named, command] of text.matchAll(COMMANDS)) {
    if (command === "check-sat" && checks++ === index) return engine;
    if (command?.startsWith("reset")) engine = undefined;
    engine = named ?? engine;
  }
  return undefined;
}

/** Who picked the method, as the end of a sentence. The user needs no telling of their own choice. */
export function chooserOf({ text, options }: Problem, index: number): string {
  const scripted = engineOfScript(text, index);
  if ((scripted ?? options.engine ?? "auto") === "auto") return ", chosen automatically";
  return scripted ? ", chosen by the script" : "";
}
