// Users' text stays text in LaTeX and Markdown. The LaTeX needs no package.

const SYMBOLS: Readonly<Record<string, string>> = {
  "−": "-",
  "≤": "\\le ",
  "≥": "\\ge ",
  "≠": "\\ne ",
  "·": "\\cdot ",
  "×": "\\times ",
  "÷": "\\div ",
  "′": "{}'",
  "⁺": "{}^+",
  "⁻": "{}^-",
  λ: "\\lambda ",
  ε: "\\varepsilon ",
  "¬": "\\neg ",
  "∧": "\\land ",
  "∨": "\\lor ",
  "→": "\\to ",
  "↔": "\\leftrightarrow ",
  "⊕": "\\oplus ",
  "⊥": "\\bot ",
  "…": "\\ldots ",
  "\\": "\\backslash ",
  "^": "\\hat{\\ }",
  "~": "\\sim ",
};
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** TeX stops at a control character. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ");

/** A formula as the page shows it, for LaTeX's math mode. */
export function latexMath(text: string): string {
  return oneLine(text)
    .replace(/[A-Za-z]\w+|[₀-₉]+|[^]/gu, (token) => {
      if (/^[₀-₉]/.test(token))
        return `{}_{${[...token].map((digit) => SUBSCRIPTS.indexOf(digit)).join("")}}`;
      if (/^\w\w/.test(token)) return `\\mathit{${token.replaceAll("_", "\\_")}}`;
      if (/[#$%&_{}]/.test(token)) return `\\${token}`;
      return SYMBOLS[token] ?? (/[ -~]/.test(token) ? token : `\\mbox{${token}}`);
    })
    .replace(/ +/g, " ");
}

/** Words, for LaTeX's text mode. */
export function latexText(text: string): string {
  return oneLine(text).replace(/[₀-₉]+|[^ A-Za-z0-9.,:;()'/=+-]/gu, (token) => {
    if (/[#$%&_{}]/.test(token)) return `\\${token}`;
    return token in SYMBOLS || /[ -~₀-₉]/.test(token) ? `$${latexMath(token)}$` : token;
  });
}

/** Safe in a paragraph, a list item or a table's cell. */
export function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|&#~$]/g, "\\$&");
}
