// Reads a lesson, and the list of lessons, out of Markdown. docs/teaching.md gives the format.
import { type MarkedToken, type Token, type Tokens, lexer, walkTokens } from "marked";
import type { Problem } from "../work/problem";

/** A problem, and the panels of the stepper that matter for it. */
export interface Scene {
  readonly problem: Problem;
  readonly panels: readonly string[];
}

const POINTERS = ["step", "count", "solve", "prices"] as const;

export interface Pointer extends Scene {
  readonly kind: (typeof POINTERS)[number];
  readonly event: string;
  /** What the solver must say there, for the prose around the pointer to be true. */
  readonly claims: readonly string[];
}

const RULES = {
  edit: ["given", "sat", "unsat", "allows"],
  numbers: ["given", "sat", "unsat", "holds"],
  steer: ["reach", "most"],
} as const;

export interface Rule {
  readonly keyword: (typeof RULES)[keyof typeof RULES][number];
  readonly argument: string;
  /** For the reader whose attempt breaks the rule. */
  readonly hint: string;
}

export interface Task extends Scene {
  readonly kind: keyof typeof RULES;
  /** The numbers to give, or the kinds of choice to make. */
  readonly asks: readonly string[];
  readonly rules: readonly Rule[];
}

export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly body: readonly Token[];
  /** What the blocks and links of the body stand for. */
  readonly scenes: ReadonlyMap<Token, Scene>;
  readonly pointers: ReadonlyMap<Token, Pointer>;
  readonly tasks: ReadonlyMap<Token, Task>;
}

export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
}

export function readContents(markdown: string): Entry[] {
  const lines = markdown.matchAll(/^(?:\d+\.|[-*]) +\[(.+?)\]\(([\w-]+)\.md\):? *(.*)/gm);
  return [...lines].map(([, title = "", id = "", summary = ""]) => ({ id, title, summary }));
}

/** Each setting is `name=value`: an option of the solver, or `show` and a list of panels. */
function adjusted({ problem, panels }: Scene, settings: readonly string[]): Scene {
  const { show, ...options } = Object.fromEntries(new URLSearchParams(settings.join("&")));
  return {
    problem: { ...problem, options: { ...problem.options, ...options } },
    panels: show?.split(",") ?? panels,
  };
}

function readScene([name = "lesson.fk", ...settings]: string[], text: string): Scene {
  const problem = { name, text: `${text}\n`, format: null, options: {} };
  return adjusted({ problem, panels: [] }, settings);
}

function readPointer({ href, title, text }: Tokens.Link, scene: () => Scene): Pointer | undefined {
  const kind = POINTERS.find((name) => href.startsWith(`${name}:`));
  if (!kind) return undefined;
  if (!title) throw new Error(`The pointer “${text}” must quote what the solver says there.`);
  const [event = "", ...settings] = href.slice(kind.length + 1).split("?");
  return { ...adjusted(scene(), settings), kind, event, claims: title.split(" … ") };
}

function readTask([kind, ...asks]: string[], text: string, scene: Scene): Task {
  if (kind !== "edit" && kind !== "numbers" && kind !== "steer")
    throw new Error("A task must be of the kind edit, numbers or steer.");
  const rules = text.split(/\n(?=\S)/).map((paragraph): Rule => {
    const [head = "", ...hint] = paragraph.split("\n").map((line) => line.trim());
    const keyword = RULES[kind].find((name) => head.startsWith(`${name}:`));
    if (!keyword) throw new Error(`“${head}” must start with one of ${RULES[kind].join(", ")}.`);
    if (keyword !== "given" && !hint[0]) throw new Error(`“${head}” needs a hint, indented below.`);
    return { keyword, argument: head.slice(keyword.length + 1).trim(), hint: hint.join(" ") };
  });
  return { ...scene, kind, asks, rules };
}

/** Throws an error that tells the author what is wrong. */
export function readLesson(id: string, markdown: string): Lesson {
  const [heading, ...body] = lexer(markdown.trimStart()) as MarkedToken[];
  if (heading?.type !== "heading") throw new Error("A lesson must start with its title.");
  const scenes = new Map<Token, Scene>();
  const pointers = new Map<Token, Pointer>();
  const tasks = new Map<Token, Task>();
  function latestScene(): Scene {
    const scene = [...scenes.values()].at(-1);
    if (!scene) throw new Error("A pointer or a task needs a problem above it.");
    return scene;
  }
  void walkTokens(body, (any) => {
    const token = any as MarkedToken;
    const pointer = token.type === "link" && readPointer(token, latestScene);
    if (pointer) pointers.set(token, pointer);
    if (token.type !== "code") return;
    const [role, ...words] = token.lang?.split(/\s+/) ?? [];
    if (role === "problem") scenes.set(token, readScene(words, token.text));
    if (role === "task") tasks.set(token, readTask(words, token.text, latestScene()));
  });
  if (tasks.size > 1) throw new Error("A lesson has one task at most.");
  return { id, title: heading.text, body, scenes, pointers, tasks };
}
