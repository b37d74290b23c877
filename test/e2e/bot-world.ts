import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { type BotOptions, startBot } from "../support/bot.ts";
import { startWorld } from "../support/world.ts";

export const MACHINE_PATH = ".github/dial/pr-review.json";
export const MACHINE = JSON.parse(
  readFileSync(new URL("../../machines/pr-review.json", import.meta.url), "utf8"),
);
export const machineFile = (changes: object = {}) => ({
  [MACHINE_PATH]: JSON.stringify({ ...MACHINE, ...changes }),
});

/** A repo with a machine. A press is timed by the bot's clock, so GitHub's must not run ahead. */
export async function startBotWorld() {
  const world = await startWorld({ files: machineFile(), pace: 0 });
  const ended = new AbortController();
  onTestFinished(() => ended.abort());
  const serve = (options?: BotOptions) => startBot(world, { signal: ended.signal, ...options });
  return { ...world, serve };
}
