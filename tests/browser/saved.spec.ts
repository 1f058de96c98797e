// Files dropped as people save them. The command line's tests try every way; both share the decoder.
import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { drop, expectOptimum, expectStatus, linkTo, test } from "./site";

const sample = (format: string) => readFileSync(`solver/tests/samples/plan.${format}`, "utf8");
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const latin1 = (text: string) => Buffer.from(text, "latin1");

test("a dropped file gives its clean answer however it was saved", async ({ page }) => {
  const files: [name: string, content: Buffer, optimum: string][] = [
    ["PLAN.FK", utf16(sample("fk").replaceAll("\n", "\r\n")), "814"],
    ["plan.opb.gz", gzipSync(sample("opb").replaceAll(" ", "\t")), "7"],
    ["plan.txt", latin1(sample("smt2").replaceAll("\n", "\r")), "814"],
    ["wrong.cnf", latin1(sample("wcnf").trimEnd()), "2"],
    ["plan.mps", Buffer.from(sample("mps").replaceAll(" ", "\u00a0")), "814"],
    // Only their extensions tell these from CNF and from a model.
    ["soft.wcnf", latin1("3 1 0\n5 -1 0\n"), "3"],
    ["open.lp", latin1("Maximize\n x\nSubject To\n x <= 4\n"), "4"],
  ];
  await page.goto(linkTo("; mine"));
  for (const [name, content, optimum] of files) {
    await drop(page, name, content);
    await expectOptimum(page, optimum);
  }
  await drop(page, "satlib.cnf", latin1("p cnf 9 9\n1 0\n-1 0\n%\n0\n"));
  await expectStatus(page, "unsat");
});

test("a file that cannot be opened is refused with the cause", async ({ page }) => {
  const bomb = Buffer.concat(Array<Buffer>(70).fill(gzipSync(Buffer.alloc(2 ** 20, " "))));
  await page.goto(linkTo("; mine"));
  for (const [content, cause] of [
    [latin1("\xfd7zXZ\0"), "compressed with xz"],
    [gzipSync(sample("cnf")).subarray(0, 30), "cut short"],
    [bomb, "limit of 64 MiB"],
  ] as const) {
    await drop(page, "plan.cnf", content);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
});
