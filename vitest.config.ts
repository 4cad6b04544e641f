import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["**/node_modules/**"],
    globalSetup: "test/support/global-setup.ts",
    // These only catch a hang. No test depends on how fast the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
    maxWorkers: 3,
    // Loading Miniflare and the SDK anew for each file would take a fifth of the run. Files share no state of their own.
    isolate: false,
    // Node and Vite would each load their own copy of graphql.
    alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }],
  },
});
