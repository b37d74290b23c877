import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { createDirectoryStore } from "../../src/store/directory.ts";
import { StoreError } from "../../src/store/store.ts";
import { get, put, storeContract } from "./contract.ts";

function newDirectory() {
  const parent = mkdtempSync(join(tmpdir(), "dial-store-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  return join(parent, "state");
}

const count = (...args: string[]) =>
  promisify(execFile)(process.execPath, [
    "--import",
    "tsx",
    join(import.meta.dirname, "counter-process.ts"),
    ...args,
  ]);

storeContract(async () => {
  const directory = newDirectory();
  return () => createDirectoryStore(directory);
});

it("makes no folder until the first commit", async () => {
  const directory = newDirectory();
  await get(createDirectoryStore(directory), "a");
  expect(existsSync(directory)).toBe(false);
});

it("loses no update among real processes", async () => {
  const directory = newDirectory();
  await Promise.all([1, 2, 3, 4].map(() => count(directory, "10")));
  expect(await get(createDirectoryStore(directory), "a/n", "b/n", "c/n")).toEqual(["40", "40", "40"]);
});

it.each([
  ["before its journal is in place", 0, "1"],
  ["before its first file", 1, "2"],
  ["between two files", 2, "2"],
])("keeps all or none of a commit whose process is killed %s", async (_, renames, expected) => {
  const directory = newDirectory();
  await put(createDirectoryStore(directory), { "a/n": "1", "b/n": "1", "c/n": "1" });
  await expect(count(directory, "1", `${renames}`)).rejects.toMatchObject({ signal: "SIGKILL" });
  // Ages the dead process's lock, in place of waiting.
  utimesSync(join(directory, ".state.lock"), 0, 0);

  const readers = [1, 2, 3].map(() => get(createDirectoryStore(directory), "a/n", "b/n", "c/n"));
  expect((await Promise.all(readers)).flat()).toEqual(Array(9).fill(expected));
});

it("refuses a file in place of a folder, or the reverse, and stays usable", async () => {
  const store = createDirectoryStore(newDirectory());
  await put(store, { "folder/a": "1", file: "2" });
  await expect(put(store, { other: "x", folder: "x" })).rejects.toThrow(StoreError);
  await expect(put(store, { other: "x", "file/a": "x" })).rejects.toThrow(StoreError);
  expect(await get(store, "folder/a", "file", "other")).toEqual(["1", "2", undefined]);
});

it.each([
  ["a", Buffer.from([0xff, 0xfe])],
  [".journal", Buffer.from('{"format":1,"chan')],
])("reports a damaged %s and leaves it as it is", async (name, bytes) => {
  const directory = newDirectory();
  const store = createDirectoryStore(directory);
  await put(store, { a: "1" });
  writeFileSync(join(directory, name), bytes);
  await expect(get(store, "a")).rejects.toThrow(/is damaged/);
  await expect(put(store, { a: "2" })).rejects.toThrow(/is damaged/);
  expect(readFileSync(join(directory, name))).toEqual(bytes);
});

it("says so when the folder is a file", async () => {
  const directory = newDirectory();
  writeFileSync(directory, "");
  await expect(get(createDirectoryStore(directory), "a")).rejects.toThrow(/It must be a folder/);
  await expect(put(createDirectoryStore(directory), { a: "1" })).rejects.toThrow(/It must be a folder/);
});
