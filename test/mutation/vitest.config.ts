import { defineConfig } from "vitest/config";

/** The tests of the area that `run.ts` is mutating. There is no global set-up, so the bundle is not built. */
export default defineConfig({
  test: { include: [process.env.DIAL_MUTATION_TESTS!], testTimeout: 120_000 },
});
