// The view that the playground opens on.
import { googleFont } from "@x/testing";
import { expect, test } from "vitest";
import * as playground from "./page.ts";

const { choose, openFont, settled, textOf } = playground;
playground.usePlayground("");

const text = () => playground.page.inputValue("#keys");
const selected = () =>
  playground.page.$eval("#keys", ({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );
const boxOf = (id) => playground.page.locator(`#${id}`).boundingBox();
const lineCount = async () => Number.parseInt(await textOf("fonts-used"), 10);

async function press(...keys) {
  for (const key of keys) await playground.page.keyboard.press(key);
  await settled();
}

async function replaceText(replacement) {
  await playground.page.click("#canvas");
  await press("Control+a");
  await playground.page.keyboard.insertText(replacement);
  await settled();
}

/** How many of the canvas's pixels are near a colour. */
function pixelsOf(color) {
  return playground.page.$eval(
    "#canvas",
    (canvas, color) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if ([...color, 255].every((channel, place) => Math.abs(data[at + place] - channel) < 24)) count++;
      }
      return count;
    },
    color,
  );
}
const [INK, RED, HIGHLIGHT] = [
  [0x1c, 0x23, 0x30],
  [0xc2, 0x26, 0x1c],
  [0xbc, 0xd7, 0xff],
];

test("it opens on a paragraph in several scripts, none of them missing, with the other view a click away", async () => {
  expect(await textOf("fonts-used")).toMatch(/lines, in Roboto, Noto Sans Gujarati, .*Amiri, .*Noto Color Emoji/);
  expect([await textOf("errors"), await textOf("warnings")]).toEqual(["", ""]);
  expect(await pixelsOf(INK)).toBeGreaterThan(3000);
  expect(await pixelsOf(RED)).toBeGreaterThan(20);
  await playground.page.getByRole("link", { name: "One line, step by step" }).click();
  await playground.page.waitForSelector("#glyphs tr");
});

test("pasted text fetches its fonts, and a character that none has is named", async () => {
  await replaceText("বাংলা 한글 说话 ខ្មែរ");
  expect(await textOf("fonts-used")).toMatch(/Noto Sans Bengali.*Jua.*ZCOOL.*Khmer/);
  expect(await textOf("warnings")).toBe("");
  await replaceText("<u>a</u> ሀ");
  expect(await textOf("warnings")).toMatch(/^None of this page's fonts has U\+1200\./);
  expect(await playground.page.locator("u").count()).toBe(0);
});

test("keys move, select and delete as the layout says, and can be undone", async () => {
  await replaceText("ab אבג ક્ષે 👩🏽‍💻");
  await press("Backspace", "Backspace", "Backspace");
  expect(await text()).toBe("ab אבג ક્ષ");
  await press("Control+z");
  expect(await text()).toContain("ક્ષે");
  await press("Control+Home", "Shift+Control+ArrowRight");
  expect(await selected()).toBe("ab");
  expect(await pixelsOf(HIGHLIGHT)).toBeGreaterThan(200);
  await press("ArrowRight");
  // The caret keeps going to the right, through the Hebrew too.
  for (let step = 0; step < 5; step++) {
    const before = await boxOf("caret");
    await press("ArrowRight");
    expect((await boxOf("caret")).x).toBeGreaterThan(before.x);
  }
  await press("Delete", "Home", "x");
  expect(await text()).toMatch(/^xab אבג (?!ક)/);
});

test("the pointer selects, and a button styles the selection", async () => {
  const { page } = playground;
  await replaceText("Wide words here");
  const { x, y } = await boxOf("canvas");
  await page.mouse.dblclick(x + 110, y + 30);
  expect(await selected()).toBe("words");
  expect(await pixelsOf(RED)).toBe(0);
  await page.getByRole("button", { name: "Red" }).click();
  expect(await page.getByRole("button", { name: "Red", pressed: true }).count()).toBe(1);
  await press("Home", "A");
  expect(await pixelsOf(RED)).toBeGreaterThan(100);
  await page.mouse.move(x + 2, y + 30);
  await page.mouse.down();
  await page.mouse.move(x + 600, y + 30);
  await page.mouse.up();
  expect(await selected()).toBe("AWide words here");
});

test("the handle wraps the text anew, by pointer and by key, in vertical lines too", async () => {
  const { page } = playground;
  const [count, canvas, handle] = [await lineCount(), await boxOf("canvas"), await boxOf("handle")];
  await page.mouse.move(handle.x + 5, handle.y + 20);
  await page.mouse.down();
  await page.mouse.move(handle.x + 5 - 300, handle.y + 20);
  await page.mouse.up();
  expect((await boxOf("canvas")).width).toBe(canvas.width - 300);
  expect(await lineCount()).toBeGreaterThan(count);
  await choose("Lines", "Vertical, from the right");
  await page.focus("#handle");
  await press("ArrowDown");
  expect((await boxOf("canvas")).height).toBe(canvas.width - 280);
  expect(await textOf("errors")).toBe("");
});

test("a font of one's own comes first, and a bad one is explained", async () => {
  await openFont(googleFont("amiri"));
  expect(await textOf("fonts-used")).toMatch(/lines, in Amiri, Noto Sans Gujarati/);
  await openFont([], "bad.ttf");
  expect(await textOf("font-errors")).toMatch(/^Could not open bad\.ttf\. .*empty/);
  expect(await textOf("fonts-used")).toMatch(/lines, in Amiri/);
});
