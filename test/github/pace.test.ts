import { expect, it } from "vitest";
import { createSteadyPacer } from "../../src/github/pace.ts";

function setUp() {
  const clock = { now: 0 };
  const pace = createSteadyPacer({ now: () => clock.now, sleep: async (ms) => (clock.now += ms) });
  const write = (count: number) =>
    Promise.all(Array.from({ length: count }, () => pace(async () => clock.now)));
  return { clock, pace, write };
}

it("never makes more than 80 writes in a minute, and keeps a second between them after the allowance", async () => {
  const times = await setUp().write(300);
  expect(times.filter((time) => time === 0)).toHaveLength(36);
  for (let n = 36; n < times.length; n++) expect(times[n]! - times[n - 1]!).toBeGreaterThanOrEqual(1000);
  for (let n = 80; n < times.length; n++) expect(times[n]! - times[n - 80]!).toBeGreaterThanOrEqual(60_000);
});

it("renews the allowance after a quiet minute", async () => {
  const { clock, write } = setUp();
  await write(50);
  clock.now += 60_000;
  expect(new Set(await write(36)).size).toBe(1);
});

it("goes on after a write that fails", async () => {
  const { pace, write } = setUp();
  await write(36);
  await expect(pace(() => Promise.reject(new Error("No")))).rejects.toThrow("No");
  expect(await write(1)).toEqual([2000]);
});
