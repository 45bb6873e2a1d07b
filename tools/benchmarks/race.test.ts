import { expect, test } from "vitest";
import { race, summarizeLeads } from "./race.ts";

test("a lead is the median of the rounds' ratios, and the warm-up does not count", async () => {
  const inTurn = (times: number[]) => () => times.shift() as number;
  const standings = await race([inTurn([99, 1, 1, 1, 2, 2, 2, 10]), inTurn([1, 3, 3, 3, 6, 2, 2, 2])]);
  expect(standings).toEqual([
    { time: 2, lead: 1 },
    { time: 3, lead: 3 },
  ]);
});

test("the summary gives the geometric mean and names the least lead", () => {
  const leads = new Map(Object.entries({ Latin: 8, Urdu: 0.5 }));
  expect(summarizeLeads("native", leads)).toBe("Lead over native: geometric mean 2.00x, least 0.50x (Urdu)");
});
