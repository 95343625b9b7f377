import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    exclude: ["test/browser/**"],
    globalSetup: "test/build.js",
    isolate: false,
    testTimeout: 120_000,
  },
});
