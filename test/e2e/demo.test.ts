import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "../support/process.ts";

test("npm run demo plays a pull request, and says first that the model is scripted", async () => {
  const env = { ...process.env, NO_COLOR: "1" };
  const { stdout } = await promisify(execFile)("npm", ["run", "--silent", "demo"], { cwd: ROOT, env });
  expect(stdout).toMatch(/^.*the model is scripted/);
  expect([...stdout.matchAll(/dial\/pr-review: (\w+)/g)].map(([, gate]) => gate).join(" ")).toBe(
    "pending pending pending success success pending success",
  );
  expect(stdout).toContain("An empty list makes `reduce` throw.");
  expect(stdout).toContain("@stranger Only people with write permission can decide here.");
  expect(stdout).toMatch(/arrives again\.\n.*\n.* 0 writes/);
});
