import type { Case } from "./case.ts";

/** The list without one of its halves, then without one of its quarters, and so on down to single items. */
function* shorterLists<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let size = items.length; size > 0; size >>= 1) {
    for (let start = 0; start < items.length; start += size) yield items.toSpliced(start, size);
  }
}

function* smallerRecords<Settings extends object>(record: Settings): Generator<Settings> {
  for (const entries of shorterLists(Object.entries(record))) yield Object.fromEntries(entries) as Settings;
}

function* smallerCases(testCase: Case): Generator<Case> {
  for (const options of smallerRecords(testCase.options)) yield { ...testCase, options };
  for (const fontOptions of smallerRecords(testCase.fontOptions)) yield { ...testCase, fontOptions };
  for (const features of shorterLists(testCase.features)) yield { ...testCase, features };
  for (const [index, { range, ...everywhere }] of testCase.features.entries()) {
    if (range) yield { ...testCase, features: testCase.features.with(index, everywhere) };
  }
  for (const before of shorterLists(testCase.before)) yield { ...testCase, before };
  for (const after of shorterLists(testCase.after)) yield { ...testCase, after };
  for (const text of shorterLists(testCase.text)) if (text.length > 0) yield { ...testCase, text };
}

/** A case that still fails, and from which no one character or option can be taken without its passing. */
export function shrink(testCase: Case, fails: (candidate: Case) => boolean): Case {
  for (const candidate of smallerCases(testCase)) if (fails(candidate)) return shrink(candidate, fails);
  return testCase;
}
