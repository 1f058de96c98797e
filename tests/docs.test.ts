import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { lexer, walkTokens } from "marked";
import { expect, test } from "vitest";

const MANUAL = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

/** The addresses that a page links to, and the anchors that GitHub gives its headings. */
function read(page) {
  const [links, anchors] = [[], []];
  walkTokens(lexer(readFileSync(page, "utf8")), ({ type, href, text }) => {
    if (type === "link" || type === "image") links.push(href);
    if (type === "heading")
      anchors.push(
        text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  });
  return { links, anchors };
}

test.each(["README.md", ...MANUAL])("each link in %s leads to a file and a heading", (page) => {
  const broken = read(page).links.filter((link) => {
    if (link.startsWith("https://")) return false;
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !read(target).anchors.includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README lists every page of the manual", () => {
  expect(read("README.md").links).toEqual(expect.arrayContaining(MANUAL));
});
