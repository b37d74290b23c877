import { type Store } from "./store.js";
/** State as plain files under `directory`, which the first commit makes. Processes may share it. */
export declare function createDirectoryStore(directory: string): Store;
