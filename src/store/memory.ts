import type { Store } from "./store.ts";
import { type Backend, openTransaction } from "./transaction.ts";

/** State that lasts as long as the process. */
export function createMemoryStore(): Store {
  const files = new Map<string, string>();
  /** Kept until the next commit, so that a walk of the whole tree goes through the files once. */
  let folders: Map<string, Set<string>> | undefined;
  const backend: Backend = {
    read: async (paths) => paths.map((path) => files.get(path)),

    async list(prefix) {
      folders ??= foldersOf(files.keys());
      return [...(folders.get(prefix) ?? [])];
    },

    async commit(changes, seen) {
      for (const [path, text] of seen) if (files.get(path) !== text) return "conflict";
      for (const [path, text] of changes) {
        if (text === null) files.delete(path);
        else files.set(path, text);
      }
      folders = undefined;
      return "committed";
    },
  };
  return { begin: async () => openTransaction(backend) };
}

function foldersOf(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const path of paths) {
    for (const { 0: name, index } of path.matchAll(/[^/]+\/?/g)) {
      const folder = path.slice(0, index);
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
    }
  }
  return folders;
}
