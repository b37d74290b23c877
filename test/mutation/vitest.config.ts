import { defineConfig } from "vitest/config";

/** The tests of the area that `run.ts` is mutating. There is no global set-up, so the bundle is not built. */
export default defineConfig({
  test: {
    include: [process.env.DIAL_MUTATION_TESTS!],
    // They would take most of the time, for mutants that a plain example should kill.
    exclude: ["**/properties.test.ts"],
    isolate: false,
    testTimeout: 120_000,
    deps: { optimizer: { ssr: { enabled: true, include: ["zod"] } } },
  },
});
