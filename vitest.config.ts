import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

// Tests import the packages' source, so they need no build.
const alias = [
  { find: /^@x\/testing\/([\w-]+)$/, replacement: `${root}tools/testing/$1.ts` },
  { find: /^@x\/(font-builder|testing)$/, replacement: `${root}tools/$1/index.ts` },
  { find: /^@x\/([\w-]+)\/([\w-]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
  { find: /^@x\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
];

const SYSTEM_TESTS = "**/*.system.test.ts";

export default defineConfig({
  resolve: { alias },
  test: {
    // The timeouts only guard against a hang.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    isolate: false,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["**/*.test.ts"], exclude: [SYSTEM_TESTS, "**/node_modules/**"] },
      },
      { extends: true, test: { name: "system", include: [SYSTEM_TESTS], testTimeout: 900_000 } },
    ],
  },
});
