// Colouring of the modelling language.
import type { StreamParser } from "@codemirror/language";

const words = (list: string): Set<string> => new Set(list.split(" "));
const KEYWORDS = words(
  "param function axiom table from union soft minimize maximize minimise maximise " +
    "for in if then else and or xor not div mod",
);
const SORTS = words("real int bool");
const BUILTINS = words("sum count all any min max abs distinct");
const CONSTANTS = words("true false");

export const FK_NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
const NAME_HERE = new RegExp(`^${FK_NAME.source}`, "u");

/** How much of a line is searched for a last comma. */
const LINE_END = 100;
/** These are keywords only inside a `draw` statement. */
const DETAILS = words("box label color colour row");

export const fk: StreamParser<{ isDrawing: boolean; goesOn: boolean }> = {
  startState: () => ({ isDrawing: false, goesOn: false }),
  token(stream, state) {
    if (stream.sol()) state.isDrawing &&= state.goesOn;
    state.goesOn = /,\s*(#.*)?$/.test(stream.string.slice(-LINE_END));
    if (stream.eatSpace()) return null;
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^"[^"]*"?/)) return "string";
    if (stream.match(/^\d+(\.\d+)?/)) return "number";
    if (stream.match(/^(<=>|=>|&&|\|\||[∧∨¬→↔∈])/)) return "keyword";
    if (!stream.match(NAME_HERE)) {
      stream.next();
      return null;
    }
    const word = stream.current();
    if (word === "draw" && stream.match(/^\s+box\b/, false)) {
      state.isDrawing = true;
      return "keyword";
    }
    if (state.isDrawing && DETAILS.has(word) && stream.match(/^(\(|\s+[\p{L}\d"(])/u, false))
      return "keyword";
    if (KEYWORDS.has(word)) return "keyword";
    if (SORTS.has(word)) return "typeName";
    if (CONSTANTS.has(word)) return "number";
    if (BUILTINS.has(word) && stream.match(/^\s*\(/, false)) return "keyword";
    return stream.start === 0 && stream.match(/^\s*:/, false) ? "labelName" : "variableName";
  },
  languageData: { commentTokens: { line: "#" } },
};
