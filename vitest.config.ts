import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/build-cli.ts"],
    setupFiles: ["test/seed.ts"],
    testTimeout: 120_000,
    isolate: false,
    // By default one core stays idle, which is half of a small machine.
    maxWorkers: "100%",
  },
});
