import type { Store } from "./store.ts";
import { type Backend, openTransaction } from "./transaction.ts";

/** State that lasts as long as the process. */
export function createMemoryStore(): Store {
  const files = new Map<string, string>();
  const backend: Backend = {
    read: async (paths) => paths.map((path) => files.get(path)),

    async list(prefix) {
      const inside = [...files.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).replace(/\/.*/, "/")))];
    },

    async commit(changes, seen) {
      for (const [path, text] of seen) if (files.get(path) !== text) return "conflict";
      for (const [path, text] of changes) {
        if (text === null) files.delete(path);
        else files.set(path, text);
      }
      return "committed";
    },
  };
  return { begin: async () => openTransaction(backend) };
}
