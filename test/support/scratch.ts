import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let root: string | undefined;
const makeRoot = () => mkdtempSync(join(tmpdir(), "dial-test-"));
const remove = (folder: string) => rmSync(folder, { recursive: true, force: true });

/** Vitest's global set-up. Its workers are killed and never see `exit`, so they share a folder removed here. */
export function setup(): () => void {
  const folder = makeRoot();
  process.env.DIAL_TEST_SCRATCH = folder;
  return () => remove(folder);
}

/** A new empty folder, removed when the test run or the process ends. */
export function scratchFolder(): string {
  root ??= process.env.DIAL_TEST_SCRATCH;
  if (!root) {
    root = makeRoot();
    process.once("exit", () => remove(root!));
  }
  return mkdtempSync(join(root, "run-"));
}
