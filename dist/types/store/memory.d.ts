import type { Store } from "./store.js";
/** State that lasts as long as the process. */
export declare function createMemoryStore(): Store;
