import { expect, it } from "vitest";
import { copyStore } from "../../src/store/copy.ts";
import { createMemoryStore } from "../../src/store/memory.ts";
import type { Changes, Store } from "../../src/store/store.ts";
import { get, put } from "./contract.ts";

const files = Object.fromEntries(Array.from({ length: 250 }, (_, n) => [`s/${n % 7}/${n}.json`, `é${n}`]));

async function storeOf(contents: Record<string, string>) {
  const store = createMemoryStore();
  await put(store, contents);
  return store;
}

function beforeEachCommit(store: Store, hook: (changes: Changes) => unknown): Store {
  return {
    async begin() {
      const transaction = await store.begin();
      return {
        ...transaction,
        async commit(changes, message) {
          await hook(changes);
          return transaction.commit(changes, message);
        },
      };
    },
  };
}

it("copies every file, and takes up where a failed copy stopped", async () => {
  const [from, to] = [await storeOf(files), createMemoryStore()];
  let commits = 0;
  const failing = beforeEachCommit(to, () => ++commits === 2 && Promise.reject(new Error("Cut off")));
  await expect(copyStore(from, failing)).rejects.toThrow("Cut off");

  expect(await copyStore(from, to)).toEqual({ copied: 150, alreadyThere: 100 });
  expect(await get(to, ...Object.keys(files))).toEqual(Object.values(files));
  expect(await copyStore(from, failing)).toEqual({ copied: 0, alreadyThere: 250 });
  expect(commits).toBe(2);
});

it("keeps a commit of large files near a megabyte", async () => {
  const from = await storeOf(
    Object.fromEntries([..."abcdefghi"].map((name) => [name, name.repeat(250_000)])),
  );
  const sizes: number[] = [];
  await copyStore(
    from,
    beforeEachCommit(createMemoryStore(), (changes) => sizes.push(changes.size)),
  );
  expect(sizes).toEqual([4, 4, 1]);
});

it("writes nothing to a store that holds another state, however late the difference comes", async () => {
  const to = await storeOf({ z: "older" });
  await expect(copyStore(await storeOf({ ...files, z: "newer" }), to)).rejects.toThrow(/different z/);
  expect(await (await to.begin()).list("")).toEqual(["z"]);
});

it("overwrites nothing, not even a file that appears during the copy", async () => {
  const to = createMemoryStore();
  const racing = beforeEachCommit(to, () => put(to, { b: "" }));
  await expect(copyStore(await storeOf({ a: "1", b: "2" }), racing)).rejects.toThrow(
    /already has a different b/,
  );
  expect(await get(to, "a", "b")).toEqual([undefined, ""]);
});
