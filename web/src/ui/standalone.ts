/** What decides the look of a shape or a text. A file has no style sheet to take it from. */
const PROPERTIES = `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray
  stroke-linecap stroke-linejoin vector-effect paint-order opacity color display visibility
  font-family font-size font-weight font-style text-anchor dominant-baseline text-decoration-line
  marker-start marker-end clip-path rx r transform`.split(/\s+/);

/** A diagram as a file that looks the same anywhere. The serialiser escapes its text. */
export function standalone(diagram: SVGSVGElement): string {
  const copy = diagram.cloneNode(true) as SVGSVGElement;
  const originals = [diagram, ...diagram.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((element, position) => {
    const computed = getComputedStyle(originals[position] ?? diagram);
    const declarations = PROPERTIES.map((name) => [name, computed.getPropertyValue(name)])
      .filter(([name, value]) => value && !(name === "transform" && value === "none"))
      .map((declaration) => declaration.join(":"));
    for (const name of element.getAttributeNames()) {
      if (/^(data-|class$|tabindex$)/.test(name)) element.removeAttribute(name);
    }
    element.setAttribute("style", declarations.join(";"));
  });
  const { width, height } = diagram.viewBox.baseVal?.width
    ? diagram.viewBox.baseVal
    : diagram.getBoundingClientRect();
  copy.setAttribute("width", String(width));
  copy.setAttribute("height", String(height));
  copy.style.background = getComputedStyle(diagram).getPropertyValue("--surface");
  // XML has no way to write a control character, and a viewer refuses a file that holds one.
  return new XMLSerializer().serializeToString(copy).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}
