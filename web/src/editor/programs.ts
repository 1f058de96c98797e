// Colouring for the formats of linear programming.
import type { StreamParser } from "@codemirror/language";

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;
const LP_NAME = /^[^\s\\:+\-*^<>=]+/;
const LP_HEADING =
  /^((min|max)(imi[sz]e|imum)?|subject\s+to|such\s+that|s\.t\.|st\.?|lazy\s+constraints|user\s+cuts|bounds?|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semi(-continuous|s)?|sos|end)(?=\s|\\|$)(?!\s*[:<>=])/i;

export const lp: StreamParser<unknown> = {
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^\\.*/)) return "comment";
    const startsLine = stream.pos === stream.string.search(/\S/);
    if (startsLine && stream.match(LP_HEADING)) return "definitionKeyword";
    if (stream.match(/^[^\s\\:+\-<>=]+\s*:/)) return "typeName";
    if (stream.match(NUMBER) || stream.match(/^inf(inity)?(?!\S)/i)) return "number";
    if (stream.match(/^[<>=]+/) || stream.match(/^free(?=\s*(\\|$))/i)) return "keyword";
    if (stream.match(LP_NAME)) return "variableName";
    stream.next();
    return "punctuation";
  },
  languageData: { commentTokens: { line: "\\" } },
};

interface MpsState {
  /** Whether the lines of this section start with a type, as those of rows and bounds do. */
  typed: boolean;
}

export const mps: StreamParser<MpsState> = {
  startState: () => ({ typed: false }),
  token(stream, state) {
    if (stream.sol() && stream.match(/^\*.*/)) return "comment";
    if (stream.sol() && stream.match(/^(NAME\b|OBJSENSE\b|OBJNAME\b|[A-Z]+\s*$)/i)) {
      state.typed = /^(ROWS|BOUNDS|LAZYCONS|USERCUTS)/i.test(stream.current());
      return "definitionKeyword";
    }
    if (stream.eatSpace()) return null;
    const startsLine = stream.pos === stream.string.search(/\S/);
    stream.match(/^\S+/);
    const word = stream.current();
    if ((startsLine && state.typed) || /^('\w+'|MAX|MIN)$/.test(word)) return "keyword";
    return /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i.test(word) ? "number" : "variableName";
  },
  languageData: { commentTokens: { line: "*" } },
};
