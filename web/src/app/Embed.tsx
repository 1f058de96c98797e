import type { JSX } from "preact";
import { CopyButton } from "../ui/CopyButton";

function attribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The HTML that puts the page of a link into another page. */
export function Embed({ url, name }: { url: string; name: string }): JSX.Element {
  const source = attribute(`${url}&embed=1`).replaceAll("&#38;", "&amp;");
  const snippet = `<iframe src="${source}" title="${attribute(`Farkas: ${name}`)}" width="100%" height="720" style="border: 0" allow="clipboard-write"></iframe>`;
  return (
    <>
      <h2>To embed it in a page</h2>
      <div class="sheet-row">
        <input
          class="field"
          readOnly
          aria-label="HTML to embed"
          value={snippet}
          onFocus={(event) => event.currentTarget.select()}
        />
        <CopyButton text={snippet} />
      </div>
    </>
  );
}
