// Completion and hover, from the solver's outline of the text.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { EditorView, Tooltip } from "@codemirror/view";
import type { Declaration } from "#wasm";
import { shownModel } from "../answer/alternatives";
import { run } from "../answer/solving";
import { currentFormat, findings } from "../solver/diagnose";
import { brief, count } from "../ui/numbers";
import { problem } from "../work/workspace";
import { FK_NAME } from "./fk";
import type { Range } from "./highlight";

const SMT_SYMBOL = /\|[^|]*\||[^\s();"|]+/u;
const PLAIN_SMT_SYMBOL = /^[a-z~!@$%^&*_+=<>.?/-][\w~!@$%^&*+=<>.?/-]*$/i;
/** How far to look for the ends of a name: a line may be megabytes long. */
const REACH = 200;
const VALUES_IN_HOVER = 8;

/** The word that touches a position, unless it is in a comment or a string. */
function wordAt(state: EditorState, position: number): (Range & { text: string }) | null {
  if (/comment|string/.test(syntaxTree(state).resolveInner(position, -1).name)) return null;
  const line = state.doc.lineAt(position);
  const start = Math.max(line.from, position - REACH);
  const around = state.sliceDoc(start, Math.min(line.to, position + REACH));
  const pattern = new RegExp(currentFormat.value === "smt2" ? SMT_SYMBOL : FK_NAME, "gu");
  for (const { 0: text, index } of around.matchAll(pattern)) {
    const [from, to] = [start + index, start + index + text.length];
    if (from <= position && position <= to) return { from, to, text: text.replaceAll("|", "") };
  }
  return null;
}

function describe({ kind, sort }: Declaration): string {
  return kind === "variable" ? sort : `${kind} ${sort}`.trim();
}

function asTyped(name: string): string {
  return currentFormat.value === "smt2" && !PLAIN_SMT_SYMBOL.test(name) ? `|${name}|` : name;
}

export function completeName({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const outline = findings.value?.outline;
  const from = wordAt(state, pos)?.from ?? pos;
  if (!outline || (from === pos && !explicit)) return null;
  const typed = state.sliceDoc(from, pos);
  const options: Completion[] = [
    ...outline.names.map((declared) => ({
      label: asTyped(declared.name),
      detail: describe(declared),
      boost: 1,
    })),
    ...outline.words.map(({ text, help }) => ({ label: text, detail: help })),
  ];
  // A word that is whole needs no list over the next line.
  return explicit || !options.some(({ label }) => label === typed) ? { from, options } : null;
}

/** The values of a variable or a family, if the model shown is of this very text. */
function valuesOf(name: string): string[] {
  if (run.value?.problem.text !== problem.value.text) return [];
  const rows =
    shownModel.value?.filter(([row]) => row === name || row.startsWith(`${name}[`)) ?? [];
  const shown = rows
    .slice(0, VALUES_IN_HOVER)
    .map(([row, value]) => `${row} = ${brief(String(value))}`);
  return rows.length > shown.length
    ? [...shown, `and ${count(rows.length - shown.length)} more`]
    : shown;
}

function linesAbout(word: string): string[] {
  const outline = findings.value?.outline;
  const declared = outline?.names.find(({ name }) => name === word);
  const values = declared && declared.kind !== "variable" ? [] : valuesOf(word);
  if (declared) return [`${word}: ${describe(declared)}`, ...values];
  const builtIn = outline?.words.find(({ text }) => text === word);
  return builtIn ? [`${word}: ${builtIn.help}`] : values;
}

export function explainName({ state }: EditorView, position: number): Tooltip | null {
  const word = wordAt(state, position);
  const lines = word ? linesAbout(word.text) : [];
  if (!word || lines.length === 0) return null;
  const dom = document.createElement("div");
  dom.className = "cm-about";
  dom.textContent = lines.join("\n");
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
}
