// Colouring only. What the text means, and what is wrong with it, is the solver's to say.
import { StreamLanguage, type StreamParser, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import type { Format } from "#wasm";
import { fk } from "./fk";
import { lp, mps } from "./programs";

const words = (list: string): Set<string> => new Set(list.split(" "));
const CONNECTIVES = words("and or not xor => ite let distinct ! forall exists");
const SORTS = words("Bool Real Int");
const CONSTANTS = words("true false");

interface SmtState {
  depth: number;
  /** Whether the last token opened a command. */
  atCommand: boolean;
  /** The character that ends the string or quoted symbol being read, which may span lines. */
  closer: string | null;
}

function readQuoted(stream: StringStream, state: SmtState, closer: string): string {
  state.closer = stream.skipTo(closer) ? null : closer;
  if (state.closer) stream.skipToEnd();
  else stream.next();
  return closer === '"' ? "string" : "variableName";
}

function styleOfWord(word: string): string {
  if (CONNECTIVES.has(word)) return "keyword";
  if (SORTS.has(word)) return "typeName";
  if (CONSTANTS.has(word) || /^-?\d+(\.\d+)?$/.test(word)) return "number";
  return word.startsWith(":") ? "typeName" : "variableName";
}

const smtLib: StreamParser<SmtState> = {
  startState: () => ({ depth: 0, atCommand: false, closer: null }),
  token(stream, state) {
    if (state.closer) return readQuoted(stream, state, state.closer);
    if (stream.eatSpace()) return null;
    if (stream.match(/^;.*/)) return "comment";
    const { atCommand } = state;
    const first = stream.next() ?? "";
    state.atCommand = first === "(" && state.depth === 0;
    if (first === '"' || first === "|") return readQuoted(stream, state, first);
    if (first === "(" || first === ")") {
      state.depth = Math.max(0, state.depth + (first === "(" ? 1 : -1));
      return "paren";
    }
    stream.eatWhile(/[^\s();"|]/);
    return atCommand ? "definitionKeyword" : styleOfWord(stream.current());
  },
  indent: (state, _after, context) => Math.min(state.depth, 12) * context.unit,
  languageData: { commentTokens: { line: ";" } },
};

const dimacs: StreamParser<unknown> = {
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^c.*/)) return "comment";
    if (stream.match(/^(p\s+\w+|h\b)/)) return "definitionKeyword";
    stream.match(/^\S+/);
    return stream.current() === "0" ? "punctuation" : null;
  },
  languageData: { commentTokens: { line: "c" } },
};

const opb: StreamParser<unknown> = {
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^\*.*/)) return "comment";
    if (stream.match(/^(min|max):/)) return "definitionKeyword";
    if (stream.match(/^[+-]?\d+/)) return "number";
    if (stream.match(/^[<>=~]+/)) return "keyword";
    if (stream.match(/^\w+/)) return "variableName";
    return stream.next() === ";" ? "punctuation" : null;
  },
  languageData: { commentTokens: { line: "*" } },
};

const LANGUAGES: Record<Format, Extension> = {
  fk: StreamLanguage.define(fk),
  smt2: StreamLanguage.define(smtLib),
  cnf: StreamLanguage.define(dimacs),
  wcnf: StreamLanguage.define(dimacs),
  opb: StreamLanguage.define(opb),
  lp: StreamLanguage.define(lp),
  mps: StreamLanguage.define(mps),
};

export function languageOf(format: Format): Extension {
  return LANGUAGES[format];
}
