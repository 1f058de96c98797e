import { expect, test } from "vitest";
import { spanConverter } from "./offsets";

test("every boundary between characters of one to four bytes is converted", () => {
  const characters = [..."aé≤🙂b\u07ff\u0800\uffff🙂🙂 \ud800z"];
  const toRange = spanConverter(characters.join(""));
  for (let taken = 0; taken <= characters.length; taken++) {
    const prefix = characters.slice(0, taken).join("");
    const end = new TextEncoder().encode(prefix).length;
    expect(toRange({ start: 0, end })).toEqual({ from: 0, to: prefix.length });
  }
});
