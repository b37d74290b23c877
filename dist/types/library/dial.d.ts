import type { Dial, DialOptions } from "./published/dial.js";
/** An instance of the library that shares nothing with another, unless they are given the same store. */
export declare function createDial({ store: first, env, }?: DialOptions): Dial;
