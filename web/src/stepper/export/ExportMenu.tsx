import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CardToolsProps, TextExport } from "../../ui/Card";
import { CopyButton } from "../../ui/CopyButton";
import { Icon } from "../../ui/Icon";
import { Popover } from "../../ui/Popover";
import { download } from "../../work/files";
import { standalone } from "../../ui/standalone";

export function ExportRows({ title, exports }: CardToolsProps): JSX.Element {
  const stem = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  return (
    <>
      {exports.map(({ label, extension, text }) => (
        <div class="sheet-row export-row" key={label} role="group" aria-label={label}>
          <span>{label}</span>
          <CopyButton text={text()} />
          <button class="button" onClick={() => download(`${stem}.${extension}`, text())}>
            Download
          </button>
        </div>
      ))}
    </>
  );
}

/** Hidden on a card with neither a diagram nor a text to offer. */
export function ExportMenu({ title, exports }: CardToolsProps): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  function diagrams(): TextExport[] {
    const found = menu.current?.closest(".card")?.querySelectorAll<SVGSVGElement>("svg.diagram");
    return [...(found ?? [])].map((diagram, position, all) => ({
      label: all.length > 1 ? `SVG ${position + 1}` : "SVG",
      extension: "svg",
      text: () => standalone(diagram),
    }));
  }
  // The same rule as `:has()` in a style sheet restyles the card whenever anything in it changes.
  useLayoutEffect(() => {
    menu.current?.toggleAttribute("hidden", exports.length + diagrams().length === 0);
  });
  return (
    <div ref={menu}>
      <Popover label={<Icon name="download" />} title="Export" class="quiet" align="end">
        {() => (
          <div class="sheet-form narrow">
            <ExportRows title={title} exports={[...diagrams(), ...exports]} />
          </div>
        )}
      </Popover>
    </div>
  );
}
