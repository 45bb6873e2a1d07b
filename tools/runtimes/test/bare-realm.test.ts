// Test environments lack many of a host's globals: Jest's jsdom has no TextEncoder. So an import may need none.
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { publicEntries } from "../../build/entries.ts";
import { createApplication } from "../application.ts";

const application = createApplication();
afterAll(application.remove);

test.each(Object.keys(publicEntries()).filter((entry) => entry !== "cli"))(
  "@x/%s loads with only the language's own globals",
  (entry) => {
    const stdin = { contents: `globalThis.loaded = require("@x/${entry}");`, resolveDir: application.folder };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false, treeShaking: false }).outputFiles;
    const realm = {};
    runInNewContext(text, realm);
    expect(Object.keys(realm.loaded)).not.toEqual([]);
  },
);
