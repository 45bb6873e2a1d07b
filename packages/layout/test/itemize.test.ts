import { itemizeLine } from "@x/layout/internal";
import { expect, it } from "vitest";

const items = (text, direction?) =>
  itemizeLine(text, direction).map((item) => `${item.script} ${item.direction} ${text.slice(item.start, item.end)}`);

it("has no items for no text, and no script for digits alone", () => {
  expect(items("")).toEqual([]);
  expect(items("12.5")).toEqual(["Zyyy ltr 12.5"]);
});

it("orders items from left to right", () => {
  expect(items("a אב גד b")).toEqual(["Latn ltr a ", "Hebr rtl אב גד", "Latn ltr  b"]);
  expect(items("a אב!", "rtl")).toEqual(["Hebr rtl  אב!", "Latn ltr a"]);
});

it("sets a number in the script around it", () => {
  expect(items("عام 1948 م")).toEqual(["Arab rtl  م", "Arab ltr 1948", "Arab rtl عام "]);
  expect(items("1948 م")).toEqual(["Arab rtl  م", "Arab ltr 1948"]);
});

it("gives punctuation the script before it, and a closing bracket that of the opening one", () => {
  expect(items('"Thai, ไทย."')).toEqual(['Latn ltr "Thai, ', 'Thai ltr ไทย."']);
  expect(items("a (ગુ) b")).toEqual(["Latn ltr a (", "Gujr ltr ગુ", "Latn ltr ) b"]);
  expect(items("a «ગુ» b")).toEqual(["Latn ltr a «", "Gujr ltr ગુ» ", "Latn ltr b"]);
});

it("gives a shared character to the script that uses it", () => {
  expect(items("a「日」")).toEqual(["Latn ltr a", "Hani ltr 「日」"]);
  expect(items("אב ـب")).toEqual(["Arab rtl ـب", "Hebr rtl אב "]);
});

it("keeps a mark with its base, and lets it decide for a base without a script", () => {
  expect(items("aિ")).toEqual(["Latn ltr aિ"]);
  expect(items("a ◌િ")).toEqual(["Latn ltr a ", "Gujr ltr ◌િ"]);
});

it("reads characters above U+FFFF whole", () => {
  expect(items("a \u{1e900}\u{1e922}")).toEqual(["Latn ltr a ", "Adlm rtl \u{1e900}\u{1e922}"]);
  expect(items("א 😀 ב")).toEqual(["Hebr rtl א 😀 ב"]);
});
